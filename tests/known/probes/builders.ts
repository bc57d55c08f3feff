import { requirePackage as load } from "../rows.js";
import { attempt } from "../work.js";

const stellar = load("@stellar/stellar-base");
const discord = load("@discordjs/builders");
const { Builder } = load("builder-pattern");
const { HubConnectionBuilder } = load("@microsoft/signalr");
const jose = load("jose");
const arrow = load("apache-arrow");

const address = stellar.StrKey.encodeEd25519PublicKey(Buffer.alloc(32));
const transaction = (options = {}) =>
  new stellar.TransactionBuilder(new stellar.Account(address, "1"), {
    fee: "100",
    networkPassphrase: "test",
    ...options,
  });
const operation = () => stellar.Operation.bumpSequence({ bumpTo: "9" });

const swagger = (folder) => {
  // The package's index needs all of Nest, and its exports hide this file.
  const { DocumentBuilder } = load(`./node_modules/${folder}/dist/document-builder.js`);
  return {
    package: folder,
    type: "DocumentBuilder",
    make: () => new DocumentBuilder(),
    calls: { build: [], setTitle: ["a"], addTag: ["a"] },
    shows: {
      "build does"() {
        const builder = new DocumentBuilder();
        return builder.build() === builder.build() ? "consumes" : "runs";
      },
      harm(_, harm) {
        const builder = new DocumentBuilder();
        const first = builder.build();
        builder.setTitle("later");
        return first.info.title === "later" && harm;
      },
    },
  };
};

const component = (type, setters, bare = () => new discord[type]()) => ({
  package: "@discordjs/builders",
  type,
  bare,
  make: bare,
  state: (builder) => JSON.stringify({ ...builder }),
  fill: (builder) => Object.entries(setters).forEach(([name, args]) => builder[name](...args)),
  setters,
  calls: { toJSON: [], ...setters },
});

const token = (type, finish, header, payload) => ({
  package: "jose",
  type,
  bare: () => new jose[type](payload),
  make: () => new jose[type](payload),
  fill: (builder) => builder.setProtectedHeader(header),
  setters: { setProtectedHeader: [header] },
  calls: { [finish]: [new Uint8Array(32)], setProtectedHeader: [header] },
  shows: {
    // Its state is private, but it takes one header only.
    async "setProtectedHeader does"() {
      const builder = new jose[type](payload);
      builder.setProtectedHeader(header);
      return (await attempt(() => builder.setProtectedHeader(header))).thrown && "changes";
    },
    async unlessGiven() {
      const given = payload instanceof Uint8Array ? payload : header;
      return "value" in (await attempt(() => new jose[type](given)[finish](new Uint8Array(32))));
    },
  },
});
const [SIGNED, ENCRYPTED] = [{ alg: "HS256" }, { alg: "dir", enc: "A256GCM" }];

const hub = () => new HubConnectionBuilder().configureLogging("none");

export default [
  {
    package: "@stellar/stellar-base",
    type: "TransactionBuilder",
    bare: transaction,
    make: () => transaction().setTimeout(0),
    state: (builder) => builder.operations.length,
    fill: (builder) => builder.addOperation(operation()),
    reuse: (builder) => builder.addOperation(operation()).build().operations.length,
    setters: { setTimeout: [0] },
    calls: { "build clearOperations": [], addOperation: [operation()] },
    shows: {
      unlessGiven: (_, key) => transaction({ [key]: { minTime: 0, maxTime: 0 } }).build() && key,
    },
  },
  {
    package: "flatbuffers",
    type: "Builder",
    make: () => new (load("flatbuffers").Builder)(),
    state: (builder) => builder.offset(),
    fill: (builder) => builder.createString("first"),
    reuse(builder) {
      builder.finish(builder.createString("other"));
      return builder.asUint8Array().length;
    },
    calls: {
      "finish finishSizePrefixed addInt32 writeInt8 pad": [4],
      createString: ["a"],
      "clear asUint8Array dataBuffer": [],
    },
  },
  {
    package: "builder-pattern",
    type: "IBuilder",
    make: () => Builder(),
    state: (builder) => JSON.stringify(builder.build()),
    calls: { build: [], age: [1] },
    shows: {
      "build does"() {
        const builder = Builder();
        return builder.build() === builder.build() && "consumes";
      },
      harm(_, harm) {
        const builder = Builder();
        const first = builder.build();
        builder.age(2);
        return first.age === 2 && harm;
      },
      copiesIntoClass() {
        const builder = Builder(Map);
        return builder.build() !== builder.build();
      },
    },
  },
  swagger("@nestjs/swagger"),
  swagger("swagger-12"),
  {
    package: "@microsoft/signalr",
    type: "HubConnectionBuilder",
    bare: hub,
    make: () => hub().withUrl("https://hub.invalid"),
    fill: (builder) => builder.withUrl("https://hub.invalid", { headers: { first: "1" } }),
    reuse: (builder) => builder.build().connection._options.headers,
    setters: { withUrl: ["https://hub.invalid"] },
    calls: { "build withAutomaticReconnect withStatefulReconnect": [] },
  },
  component("SlashCommandBuilder", { setName: ["a"], setDescription: ["b"] }),
  component("SlashCommandSubcommandBuilder", { setName: ["a"], setDescription: ["b"] }),
  component("ContextMenuCommandBuilder", { setName: ["a"], setType: [2] }),
  component("ButtonBuilder", { setLabel: ["a"] }),
  component("ModalBuilder", { setCustomId: ["a"], setTitle: ["b"] }, () =>
    new discord.ModalBuilder().addComponents(new discord.ActionRowBuilder()),
  ),
  component("TextInputBuilder", { setCustomId: ["a"], setStyle: [1] }),
  component(
    "BaseSelectMenuBuilder",
    { setCustomId: ["a"] },
    () => new discord.UserSelectMenuBuilder(),
  ),
  component("StringSelectMenuOptionBuilder", { setLabel: ["a"], setValue: ["b"] }),
  component("EmbedBuilder", { setTitle: ["a"] }),
  token("SignJWT", "sign", SIGNED, {}),
  token("CompactSign", "sign", SIGNED, new Uint8Array(1)),
  token("EncryptJWT", "encrypt", ENCRYPTED, {}),
  token("CompactEncrypt", "encrypt", ENCRYPTED, new Uint8Array(1)),
  {
    package: "fishery",
    type: "Factory",
    make: () => load("fishery").Factory.define(({ transientParams }) => ({ ...transientParams })),
    state: (factory) => factory.build(),
    calls: { "params transient associations": [{ age: 1 }] },
  },
  {
    package: "apache-arrow",
    type: "Utf8Builder",
    make: () => arrow.makeBuilder({ type: new arrow.Utf8() }),
    state: (builder) => builder.length,
    fill: (builder) => builder.append("a"),
    calls: { "flush toVector": [], append: ["a"] },
  },
];
