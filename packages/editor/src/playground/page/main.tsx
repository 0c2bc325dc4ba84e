import { cueScrolling, enableSaving } from "@clsc/report";
import { render } from "preact";
import { connectEditor } from "./editor/editor.ts";
import { solveOnChange } from "./state/equilibrium.ts";
import { restoreDesk } from "./state/start.ts";
import "./style/base.css";
import "./style/layout.css";
import "./style/editor.css";
import "./style/parameters.css";
import "./style/output.css";
import { App } from "./views/app.tsx";

void restoreDesk().then(() => {
  enableSaving(document);
  cueScrolling(document);
  connectEditor();
  solveOnChange();
  render(<App />, document.getElementById("app") as HTMLElement);
});
