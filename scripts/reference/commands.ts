import type { Argument, Command, Option } from "commander";
import { createProgram } from "../../companion/commands/program";
import { SETTINGS } from "../../companion/commands/set";
import { capital, code, table } from "./markdown";

const help = createProgram().createHelp();

function meaning(term: Argument | Option): string {
  const fallback: unknown = term.defaultValue;
  const choices = term.argChoices?.map((choice) =>
    choice === fallback ? `${code(choice)} (default)` : code(choice),
  );
  const text = capital(term.description);
  if (choices) return `${text}: ${choices.join(", ")}`;
  return fallback === undefined ? text : `${text}; by default ${code(JSON.stringify(fallback))}`;
}

function usage(command: Command): string {
  const required = command.options.filter(({ mandatory }) => mandatory).map(({ flags }) => flags);
  const optional = command.options.length > required.length ? ["[options]"] : [];
  const terms = command.registeredArguments.map((argument) => {
    const name = argument.name() + (argument.variadic ? "..." : "");
    return argument.required ? `<${name}>` : `[${name}]`;
  });
  return ["baleen", command.name(), ...required, ...optional, ...terms].join(" ");
}

function termsOf(command: Command, options: readonly Option[]): string {
  const rows = [
    ...command.registeredArguments.map((argument) => [code(argument.name()), meaning(argument)]),
    ...options.map((option) => [code(option.flags), meaning(option)]),
  ];
  return rows.length ? table(["Argument", "Meaning"], rows) : "";
}

export function commands(): string {
  const program = createProgram();
  const sections = program.commands.flatMap((command) => [
    `## ${command.name()}`,
    `${code(usage(command))}: ${command.description()}.`,
    termsOf(command, command.options),
  ]);
  return [termsOf(program, help.visibleOptions(program)), ...sections].join("\n\n");
}

export function settings(): string {
  const rows = Object.entries(SETTINGS).map(([name, it]) => [code(name), capital(it.meaning)]);
  return table(["Name", "Value"], rows);
}
