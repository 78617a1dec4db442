import { RoutineTable } from "../base/routines/routine-table.js";
import { COMMANDS } from "./commands/index.js";
import type { Command } from "./core/command.js";
import { Vocabulary } from "./core/vocabulary.js";
import { FUNCTIONS } from "./get/functions.js";
import { GET_ITEMS } from "./get/items.js";
import { VECTOR_ITEMS } from "./get/vector-items.js";

export const userCommands = new RoutineTable<Command>("command");

/** A new vocabulary of everything that is built, with the commands of the plugins that are loaded. */
export const builtInVocabulary = () =>
  new Vocabulary().add({
    commands: [...Object.values(COMMANDS).flat(), ...userCommands.all.map(({ part }) => part)],
    getItems: GET_ITEMS.flat(),
    vectorItems: VECTOR_ITEMS.flat(),
    functions: FUNCTIONS.flat(),
  });
