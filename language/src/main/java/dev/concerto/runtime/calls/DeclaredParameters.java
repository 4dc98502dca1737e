package dev.concerto.runtime.calls;

import dev.concerto.ir.IrField;
import dev.concerto.runtime.schema.ProgramDefinitions;
import java.util.List;

/** A function's parameters, with the program in which their type names are resolved. */
public record DeclaredParameters(ProgramDefinitions program, List<IrField> fields) {}
