package dev.concerto.runtime;

import dev.concerto.ir.IrField;
import java.util.List;

/** What a function takes, with the program that gives the types' names their meaning. */
public record Parameters(Program program, List<IrField> fields) {}
