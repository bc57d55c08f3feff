// Libraries' builders.
import type { CalleeRow } from "../callee-facts.js";

const STELLAR = {
  package: "@stellar/stellar-base @stellar/stellar-sdk stellar-base stellar-sdk",
  majors: "0+",
  type: "TransactionBuilder",
};
const FLATBUFFERS = { package: "flatbuffers", majors: "2+", type: "Builder" };
const PATTERN = { package: "builder-pattern", majors: "1+", type: "IBuilder IStrictBuilder" };
const SWAGGER = { package: "@nestjs/swagger", type: "DocumentBuilder" };
const SIGNALR = { package: "@microsoft/signalr", majors: "3+", type: "HubConnectionBuilder" };
const DISCORD = { package: "@discordjs/builders", majors: "1+" };
const JOSE = { package: "jose", majors: "4+" };
const ARROW = { package: "apache-arrow", majors: "7+", type: "*Builder" };

/** What each of Discord's builders needs before `toJSON()`. */
const DISCORD_NEEDS = {
  "SlashCommandBuilder SlashCommandOptionsOnlyBuilder SlashCommandSubcommandsOnlyBuilder SlashCommandSubcommandBuilder":
    ["setName", "setDescription"],
  ContextMenuCommandBuilder: ["setName", "setType"],
  ButtonBuilder: ["setLabel setEmoji setSKUId"],
  ModalBuilder: ["setCustomId", "setTitle"],
  TextInputBuilder: ["setCustomId", "setStyle"],
  BaseSelectMenuBuilder: ["setCustomId"],
  StringSelectMenuOptionBuilder: ["setLabel", "setValue"],
};
const SAME_OBJECT = "every build returns that same object";

export const BUILDERS: readonly CalleeRow[] = [
  {
    ...STELLAR,
    members: "build",
    does: "consumes",
    harm: "that transaction shares its operations",
    needs: ["setTimeout setTimebounds"],
    unlessGiven: "timebounds",
  },
  { ...STELLAR, members: "clearOperations", does: "resets" },
  { ...STELLAR, members: "*", does: "changes" },
  {
    ...FLATBUFFERS,
    members: "finish finishSizePrefixed",
    does: "consumes",
    harm: "the next output will still hold those bytes",
  },
  { ...FLATBUFFERS, members: "add* create* start* end* write* prep pad slot", does: "changes" },
  { ...FLATBUFFERS, members: "clear", does: "resets" },
  { ...FLATBUFFERS, members: "asUint8Array dataBuffer", does: "lends" },
  { ...PATTERN, members: "build", does: "consumes", harm: SAME_OBJECT, copiesIntoClass: true },
  { ...PATTERN, members: "*", does: "changes" },
  { ...SWAGGER, majors: "0-11", members: "build", does: "consumes", harm: SAME_OBJECT },
  { ...SWAGGER, majors: "12+", members: "build", does: "runs" },
  { ...SWAGGER, majors: "0+", members: "*", does: "changes" },
  {
    ...SIGNALR,
    members: "build",
    does: "consumes",
    harm: "that connection shares its options",
    needs: ["withUrl"],
  },
  { ...SIGNALR, members: "*", does: "changes" },
  ...Object.entries(DISCORD_NEEDS).map(([type, needs]): CalleeRow => ({
    ...DISCORD,
    type,
    members: "toJSON",
    does: "runs",
    needs,
  })),
  { ...DISCORD, type: Object.keys(DISCORD_NEEDS).join(" "), members: "*", does: "changes" },
  { ...DISCORD, type: "EmbedBuilder", members: "toJSON", does: "runs" },
  { ...DISCORD, type: "EmbedBuilder", members: "*", does: "changes" },
  {
    ...JOSE,
    type: "SignJWT CompactSign EncryptJWT CompactEncrypt",
    members: "sign encrypt",
    does: "runs",
    needs: ["setProtectedHeader"],
    unlessGiven: false,
  },
  { ...JOSE, type: "SignJWT CompactSign EncryptJWT CompactEncrypt", members: "*", does: "changes" },
  { package: "fishery", majors: "1+", type: "Factory", members: "*", does: "copies" },
  { ...ARROW, members: "flush toVector", does: "runs" },
  { ...ARROW, members: "*", does: "changes" },
];
