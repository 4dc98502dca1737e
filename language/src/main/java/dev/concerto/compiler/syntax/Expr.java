package dev.concerto.compiler.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression. Compare nodes by identity, since distinct nodes can be equal as records. */
public sealed interface Expr {
    Range range();

    /** A Long, a Double, a String, a Boolean, or null for {@code nil} and {@code ()}. */
    record Literal(@Nullable Object value, Range range) implements Expr {}

    /** A string with interpolations; its fixed parts are literals. */
    record Template(List<Expr> parts, Range range) implements Expr {}

    /** A name, {@code self} included, or a path. */
    record Reference(NamePath path, Range range) implements Expr {}

    record Group(Expr inner, Range range) implements Expr {}

    record ArrayOf(List<Expr> elements, Range range) implements Expr {}

    record TupleOf(List<Expr> elements, Range range) implements Expr {}

    /**
     * A map literal, including an empty {@code {}} in value position. A bare name as a key is parsed as a reference.
     */
    record MapOf(List<Entry> entries, Range range) implements Expr {}

    record Entry(Expr key, Expr value) {}

    /** {@code base} is the expression after a final {@code ..}. The shorthand {@code x} is parsed as {@code x: x}. */
    record StructOf(
            NamePath path,
            List<Item.Setting> fields,
            @Nullable Expr base,
            Range range) implements Expr {}

    record Negate(Expr operand, Range range) implements Expr {}

    record Not(Expr operand, Range range) implements Expr {}

    enum Operator {
        ADD("+"),
        SUBTRACT("-"),
        MULTIPLY("*"),
        DIVIDE("/"),
        REMAINDER("%"),
        POWER("**"),
        EQUAL("=="),
        NOT_EQUAL("!="),
        LESS("<"),
        GREATER(">"),
        LESS_OR_EQUAL("<="),
        GREATER_OR_EQUAL(">="),
        IN("in"),
        AND("&&"),
        OR("||"),
        COALESCE("??");

        private final String symbol;

        Operator(String symbol) {
            this.symbol = symbol;
        }

        public String symbol() {
            return symbol;
        }
    }

    record Binary(Operator operator, Expr left, Expr right, Range range) implements Expr {}

    /** {@code operator} is that of a compound assignment such as {@code +=}. */
    record Assign(Expr target, @Nullable Operator operator, Expr value, Range range) implements Expr {}

    record RangeOf(@Nullable Expr start, @Nullable Expr end, boolean inclusive, Range range) implements Expr {}

    record Cast(Expr value, TypeExpr type, Range range) implements Expr {}

    /** {@code value?} */
    record Propagate(Expr value, Range range) implements Expr {}

    /** {@code pair.0} has the name "0". */
    record Field(Expr object, Name name, Range range) implements Expr {}

    record Index(Expr object, Expr index, Range range) implements Expr {}

    record Argument(@Nullable Name name, Expr value) {}

    record Call(Expr callee, List<TypeExpr> typeArguments, List<Argument> arguments, Range range) implements Expr {}

    record MethodCall(Expr receiver, Name name, List<TypeExpr> typeArguments, List<Argument> arguments, Range range)
            implements Expr {}

    /** {@code into} is the right side as written, with any {@code ?} or {@code .await} that follows the call. */
    record Pipe(Expr value, Expr into, Range range) implements Expr {}

    /** {@code |x| body}, or {@code fn(x: T) -> U { body }}. */
    record Closure(List<ClosureParam> params, @Nullable TypeExpr result, Expr body, Range range) implements Expr {}

    record ClosureParam(MatchPattern pattern, @Nullable TypeExpr type) {}

    record Block(List<Stmt> statements, @Nullable Expr tail, Range range) implements Expr {
        public boolean isEmpty() {
            return statements.isEmpty() && tail == null;
        }
    }

    /** {@code let PATTERN = value}, as the whole condition of an {@code if} or a {@code while}. */
    record Matches(MatchPattern pattern, Expr value, Range range) implements Expr {}

    /** {@code otherwise} is a block or another {@code if}. */
    record If(Expr condition, Block then, @Nullable Expr otherwise, Range range) implements Expr {}

    record Match(Expr value, List<Arm> arms, Range range) implements Expr {}

    record Arm(MatchPattern pattern, @Nullable Expr guard, Expr body) {}

    /** A {@code while}, or a {@code loop} if the condition is null. The label's text excludes the apostrophe. */
    record Loop(@Nullable Name label, @Nullable Expr condition, Block body, Range range) implements Expr {}

    record For(@Nullable Name label, MatchPattern pattern, Expr sequence, Block body, Range range) implements Expr {}

    record ParallelFor(MatchPattern pattern, Expr sequence, Block body, Range range) implements Expr {}

    record Break(@Nullable Name label, @Nullable Expr value, Range range) implements Expr {}

    record Continue(@Nullable Name label, Range range) implements Expr {}

    record Return(@Nullable Expr value, Range range) implements Expr {}

    record Throw(Expr error, Range range) implements Expr {}

    record Try(Block body, List<Catch> catches, Range range) implements Expr {}

    /** {@code catch}, {@code catch Type}, {@code catch Type(e)}, or {@code catch (e)} and {@code catch e} for any error. */
    record Catch(@Nullable TypeExpr type, @Nullable Name binding, Block body, Range range) {}

    /** {@code await value} or {@code value.await}. Awaiting a tuple literal runs its elements as concurrent tasks. */
    record Await(Expr value, Range range) implements Expr {}

    record Race(List<Expr> runners, Range range) implements Expr {}

    record Listen(MethodCall call, List<Handler> handlers, Range range) implements Expr {}

    record Handler(String messageType, Closure body, Range range) {}

    /** A placeholder for an expression with a syntax error. */
    record Invalid(Range range) implements Expr {}
}
