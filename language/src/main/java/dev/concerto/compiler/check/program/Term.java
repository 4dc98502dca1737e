package dev.concerto.compiler.check.program;

import dev.concerto.compiler.syntax.Range;
import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.ir.Instruction;
import dev.concerto.text.TypeRef;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Checked code in the few forms that are left once names, types and patterns have been worked out. */
public sealed interface Term {

    record Literal(JsonNode value) implements Term {}

    record Load(LocalVariable local) implements Term {}

    /** Its value is nil. */
    record Store(LocalVariable local, Term value) implements Term {}

    /** One instruction, after its operands. If the instruction pushes nothing, the value is nil. */
    record Apply(Instruction instruction, List<Term> operands) implements Term {}

    /** The steps' values are discarded. */
    record Sequence(List<Term> steps, Term result) implements Term {}

    record If(Term condition, Term then, Term otherwise) implements Term {}

    /** Names a loop, by identity. */
    final class Label {}

    /** Runs {@code body} and {@code step} until a {@link Break}; a {@link Continue} goes on with the step. */
    record Loop(Label label, Term body, Term step) implements Term {}

    record Break(Label label, Term value) implements Term {}

    record Continue(Label label) implements Term {}

    record Return(Term value) implements Term {}

    record Try(Term body, List<Catch> catches) implements Term {}

    record Catch(@Nullable TypeRef type, LocalVariable error, Term body) {}

    /** The result type is asked for last, when inference has ended. */
    record Closure(List<LocalVariable> params, Supplier<TypeRef> result, Term body) implements Term {}

    record Listen(String agent, Term prompt, List<Handler> handlers) implements Term {}

    record Handler(String messageType, TypeRef paramType, Closure body) {}

    /** Where the instructions of {@code term} come from, and whether a debugger stops before them. */
    record At(SourceFile file, Range range, boolean isStatement, Term term) implements Term {}

    default Term bare() {
        return this instanceof At at ? at.term().bare() : this;
    }
}
