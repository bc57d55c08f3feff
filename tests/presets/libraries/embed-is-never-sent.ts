// A library's builder that needs no setter, and is filled and never used.
import { EmbedBuilder } from "@discordjs/builders";

declare function reply(message: { content?: string; embeds?: EmbedBuilder[] }): void;

export function forgotten(title: string) {
  const embed = new EmbedBuilder().setTitle(title); // report
  embed.setDescription("Done");
  reply({ content: "Done" });
}

export function edited(title: string) {
  const embed = new EmbedBuilder().setTitle(title);
  reply({ embeds: [embed] });
  const before = embed.toJSON();
  embed.setDescription("Done");
  reply({ embeds: [embed] });
  return before;
}
