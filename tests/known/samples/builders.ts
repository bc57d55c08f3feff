// Libraries' builders.
import * as discord from "@discordjs/builders";
import { HubConnectionBuilder } from "@microsoft/signalr";
import { DocumentBuilder } from "@nestjs/swagger";
import { type Account, TransactionBuilder, type xdr } from "@stellar/stellar-base";
import { makeBuilder, Utf8 } from "apache-arrow";
import { Builder, StrictBuilder } from "builder-pattern";
import { Factory } from "fishery";
import type { Builder as FlatBuilder } from "flatbuffers";
import { EncryptJWT, SignJWT } from "jose";
import { DocumentBuilder as DocumentBuilder12 } from "swagger-12";

export function stellar(b: TransactionBuilder, account: Account, operation: xdr.Operation) {
  b.build();
  b.clearOperations().addOperation(operation).build();
  b.addOperation(operation); // report: shares its operations
  return new TransactionBuilder(account, { fee: "1" }).addOperation(operation).build(); // report: setTimeout
}

export function flatbuffers(b: FlatBuilder) {
  b.finish(b.createString("a"));
  const bytes = b.asUint8Array().slice();
  b.clear();
  b.finishSizePrefixed(b.createString("b"));
  b.startObject(1); // report: will still hold those bytes
  return bytes;
}

export function overwritten(b: FlatBuilder) {
  b.finish(b.createString("a"));
  const bytes = b.asUint8Array();
  b.clear(); // report: overwrites the bytes
  b.finish(b.createString("b"));
  return [bytes, b.asUint8Array()];
}

export function pattern() {
  const plain = Builder<{ id: number }>().id(1);
  plain.build();
  plain.id(2); // report: that same object
  const strict = StrictBuilder<{ id: number }>().id(1);
  strict.build();
  strict.id(2); // report: that same object
}

export function swagger() {
  const [eleven, twelve] = [new DocumentBuilder(), new DocumentBuilder12()];
  eleven.setTitle("a").build();
  eleven.setTitle("b").build(); // report: that same object
  twelve.setTitle("a").build();
  twelve.setTitle("b").build();
}

export function signalr() {
  const b = new HubConnectionBuilder().withUrl("/chat");
  b.build();
  b.withStatefulReconnect(); // report: shares its options
  return new HubConnectionBuilder().withAutomaticReconnect().build(); // report: withUrl
}

export const components = () => [
  new discord.SlashCommandBuilder().setName("a").toJSON(), // report: setDescription
  new discord.ContextMenuCommandBuilder().setName("a").toJSON(), // report: setType
  new discord.ButtonBuilder().setCustomId("a").setStyle(1).toJSON(), // report: setLabel
  new discord.ModalBuilder().setCustomId("a").toJSON(), // report: setTitle
  new discord.TextInputBuilder().setCustomId("a").toJSON(), // report: setStyle
  new discord.StringSelectMenuBuilder().setPlaceholder("a").toJSON(), // report: setCustomId
  new discord.StringSelectMenuOptionBuilder().setLabel("a").toJSON(), // report: setValue
  new discord.ButtonBuilder().setLabel("a").setStyle(5).setURL("/").toJSON(),
  new discord.ButtonBuilder({ custom_id: "a", label: "a" }).setStyle(1).toJSON(),
];

export function embeds() {
  new discord.EmbedBuilder().setTitle("a"); // report: never built
  return new discord.EmbedBuilder().setTitle("a").toJSON();
}

export const tokens = (key: Uint8Array) => [
  new SignJWT({ sub: "a" }).setIssuedAt().sign(key), // report: setProtectedHeader
  new EncryptJWT({ sub: "a" }).encrypt(key), // report: setProtectedHeader
  new SignJWT({ sub: "a" }).setProtectedHeader({ alg: "HS256" }).sign(key),
];

export function fishery() {
  const pets = Factory.define(() => ({ age: 0 }));
  pets.build();
  pets.params({ age: 1 }).buildList(2);
  pets.params({ age: 2 }); // report: which is dropped
}

export function arrow() {
  const b = makeBuilder({ type: new Utf8() });
  b.append("a").flush();
  b.append("b");
  b.finish().toVector();
  makeBuilder({ type: new Utf8() }).append("c"); // report: never built
}
