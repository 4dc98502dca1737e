package dev.concerto.runtime.calls;

import dev.concerto.ir.IrField;
import dev.concerto.runtime.RuntimeProgram;
import java.util.List;

/** What a function takes, with the program that gives the types' names their meaning. */
public record DeclaredParameters(RuntimeProgram program, List<IrField> fields) {}
