package dev.concerto.runtime.calls;

import dev.concerto.ir.IrField;
import dev.concerto.runtime.schema.ProgramDefinitions;
import java.util.List;

/** What a function takes, with the program that gives the types' names their meaning. */
public record DeclaredParameters(ProgramDefinitions program, List<IrField> fields) {}
