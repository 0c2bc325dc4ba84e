export { LIBRARY, type LibraryModel } from "./library.ts";
