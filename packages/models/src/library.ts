import bestTakeBackRate from "../library/best-take-back-rate.clsc?raw";
import braess from "../library/braess.clsc?raw";
import carbonCap from "../library/carbon-cap.clsc?raw";
import carbonTax from "../library/carbon-tax.clsc?raw";
import collectionChannels from "../library/collection-channels.clsc?raw";
import cournot from "../library/cournot.clsc?raw";
import fiveTier from "../library/five-tier.clsc?raw";
import makerAgainstRemanufacturer from "../library/maker-against-remanufacturer.clsc?raw";
import multiPeriod from "../library/multi-period.clsc?raw";
import nagurneyDongZhang from "../library/nagurney-dong-zhang.clsc?raw";
import nationalNetwork from "../library/national-network.clsc?raw";
import randomDemand from "../library/random-demand.clsc?raw";
import riverBasin from "../library/river-basin.clsc?raw";
import xuCao from "../library/xu-cao-2016.clsc?raw";

export interface LibraryModel {
  readonly name: string;
  /** The first line of its opening comment. */
  readonly summary: string;
  readonly text: string;
}

const TEXTS: Readonly<Record<string, string>> = {
  "xu-cao-2016": xuCao,
  "five-tier": fiveTier,
  "random-demand": randomDemand,
  "carbon-cap": carbonCap,
  "multi-period": multiPeriod,
  "nagurney-dong-zhang": nagurneyDongZhang,
  cournot,
  "river-basin": riverBasin,
  braess,
  "collection-channels": collectionChannels,
  "best-take-back-rate": bestTakeBackRate,
  "carbon-tax": carbonTax,
  "maker-against-remanufacturer": makerAgainstRemanufacturer,
  "national-network": nationalNetwork,
};

/** The texts are part of the program, so that the library is there in a browser too. */
export const LIBRARY: readonly LibraryModel[] = Object.entries(TEXTS).map(([name, text]) => ({
  name,
  summary: text.slice(0, text.indexOf("\n")).replace(/^#/, "").trim(),
  text,
}));
