package dev.concerto.compiler.check.program;

import dev.concerto.compiler.syntax.Range;
import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.ir.Instruction;
import dev.concerto.text.TypeRef;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** The core language that the checker produces: code with names resolved, and patterns and coercions desugared. */
public sealed interface Term {

    record Literal(JsonNode value) implements Term {}

    record Load(LocalVariable local) implements Term {}

    /** Its value is nil. */
    record Store(LocalVariable local, Term value) implements Term {}

    /** Evaluates the operands, then runs one instruction. If the instruction pushes nothing, the value is nil. */
    record Apply(Instruction instruction, List<Term> operands) implements Term {}

    /** The steps' values are discarded. */
    record Sequence(List<Term> steps, Term result) implements Term {}

    record If(Term condition, Term then, Term otherwise) implements Term {}

    /** Identifies a loop. Labels are compared by identity. */
    final class Label {}

    /** Repeats {@code body} and {@code step} until a {@link Break}. A {@link Continue} jumps to the step. */
    record Loop(Label label, Term body, Term step) implements Term {}

    record Break(Label label, Term value) implements Term {}

    record Continue(Label label) implements Term {}

    record Return(Term value) implements Term {}

    record Try(Term body, List<Catch> catches) implements Term {}

    record Catch(@Nullable TypeRef type, LocalVariable error, Term body) {}

    /** The result type is a supplier, because it is known only when inference has finished. */
    record Closure(List<LocalVariable> params, Supplier<TypeRef> result, Term body) implements Term {}

    record Listen(String agent, Term prompt, List<Handler> handlers) implements Term {}

    record Handler(String messageType, TypeRef paramType, Closure body) {}

    /** Attaches a source range to {@code term}. A debugger can stop before it if {@code isStatement} is set. */
    record At(SourceFile file, Range range, boolean isStatement, Term term) implements Term {}

    default Term bare() {
        return this instanceof At at ? at.term().bare() : this;
    }
}
