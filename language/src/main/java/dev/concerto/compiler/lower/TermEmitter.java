package dev.concerto.compiler.lower;

import static java.util.Objects.requireNonNull;

import dev.concerto.compiler.check.program.LocalVariable;
import dev.concerto.compiler.check.program.Term;
import dev.concerto.compiler.check.program.Terms;
import dev.concerto.compiler.lower.InstructionAssembler.Target;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.ir.DebugInfo;
import dev.concerto.ir.Instruction;
import dev.concerto.ir.IrField;
import dev.concerto.ir.IrFunction;
import dev.concerto.ir.Opcode;
import dev.concerto.ir.SourceSpan;
import dev.concerto.text.Json;
import dev.concerto.text.TypeRef;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Lowers the terms of one body. A term is lowered for its value, for its effect alone, or as the test of a branch. */
final class TermEmitter {
    /**
     * A loop's jump targets and its {@code $loop_N} result local. Loading that local tells the verifier to drop
     * whatever a break left on the stack.
     */
    private record Exits(String result, Target step, Target end) {}

    private final ModuleLowering module;
    private final LocalNames names;
    private final SourceFile file;
    private final InstructionAssembler out = new InstructionAssembler();
    private final Map<Term.Label, Exits> loops = new HashMap<>();
    private final Set<LocalVariable> stored = new LinkedHashSet<>();

    TermEmitter(ModuleLowering module, LocalNames names, SourceFile file, @Nullable SourceSpan start) {
        this.module = module;
        this.names = names;
        this.file = file;
        out.span = start;
    }

    IrFunction function(IrFunction header, List<LocalVariable> locals, Term body) {
        List<IrField> params = new ArrayList<>();
        for (IrField param : header.params()) {
            LocalVariable local = locals.get(params.size());
            String name = param.name().isEmpty() ? names.of(local) : names.ofParameter(local);

            params.add(new IrField(name, param.type(), param.required(), param.defaultValue(), param.description()));
        }
        value(body);
        out.span = body instanceof Term.At at && at.file().equals(file)
                ? spanOf(new Range(
                        Math.max(at.range().start(), at.range().end() - 1),
                        at.range().end()))
                : out.span;
        out.add(Opcode.RETURN);
        return new IrFunction(
                header.owner(),
                header.name(),
                params,
                header.returnType(),
                out.locals(),
                out.finish(),
                header.description(),
                module.nameOf(file),
                new DebugInfo(
                        out.statements(),
                        stored.stream()
                                .filter(local -> !locals.contains(local))
                                .flatMap(this::variable)
                                .toList()));
    }

    private Stream<DebugInfo.Variable> variable(LocalVariable local) {
        Range block = local.block();
        return block == null
                ? Stream.empty()
                : Stream.of(new DebugInfo.Variable(
                        names.of(local),
                        spanOf(block),
                        spanOf(new Range(
                                Math.max(block.start(), local.declaration().start()), block.end()))));
    }

    private void store(LocalVariable local) {
        stored.add(local);
        out.add(Opcode.STORE_LOCAL, names.of(local));
    }

    private SourceSpan spanOf(Range range) {
        int last = Math.max(range.start(), range.end() - 1);
        return new SourceSpan(
                file.lineOf(range.start()), file.columnOf(range.start()), file.lineOf(last), file.columnOf(last));
    }

    /** Lowers a term under its source span. A default argument from another file keeps the span of the call. */
    private void within(Term.At at, Consumer<Term> lower) {
        SourceSpan outer = out.span;
        out.span = at.file().equals(file) ? spanOf(at.range()) : outer;
        if (at.isStatement() && at.file().equals(file)) {
            out.statement(spanOf(at.range()), () -> lower.accept(at.term()));
        } else {
            lower.accept(at.term());
        }
        out.span = outer == null ? out.span : outer;
    }

    private void value(Term term) {
        lower(term, true);
    }

    private void effect(Term term) {
        lower(term, false);
    }

    private void lower(Term term, boolean keep) {
        switch (term) {
            case Term.At at -> within(at, inner -> lower(inner, keep));
            case Term.Literal(JsonNode value) -> {
                if (keep) {
                    literal(value);
                }
            }
            case Term.Load(LocalVariable local) -> {
                out.add(Opcode.LOAD_LOCAL, names.of(local));
                settle(true, keep);
            }
            case Term.Store(LocalVariable local, Term value) -> {
                value(value);
                store(local);
                settle(false, keep);
            }
            case Term.Apply(Instruction instruction, List<Term> operands) -> {
                operands.forEach(this::value);
                apply(instruction);
                settle(instruction.op().pushes() > 0, keep);
            }
            case Term.Sequence(List<Term> steps, Term result) -> {
                steps.forEach(this::effect);
                lower(result, keep);
            }
            case Term.If choice -> choose(choice, branch -> lower(branch, keep));
            case Term.Loop loop -> {
                loop(loop);
                settle(true, keep);
            }
            case Term.Break(Term.Label label, Term value) -> leave(requireNonNull(loops.get(label)), value);
            case Term.Continue(Term.Label label) ->
                out.jump(Opcode.JUMP, requireNonNull(loops.get(label)).step());
            case Term.Return(Term value) -> {
                value(value);
                out.add(Opcode.RETURN);
            }
            case Term.Try attempt -> {
                attempt(attempt);
                settle(true, keep);
            }
            case Term.Closure closure -> {
                constant(Json.NODES.stringNode(module.addClosure(name -> closure("", name, closure, TypeRef.ANY))));
                settle(true, keep);
            }
            case Term.Listen listen -> {
                listen(listen);
                settle(true, keep);
            }
        }
    }

    private void settle(boolean pushed, boolean keep) {
        if (pushed && !keep) {
            out.add(Opcode.POP);
        } else if (keep && !pushed) {
            value(Terms.NIL);
        }
    }

    /**
     * A CALL by name would resolve to a parameter of the same name, so in that case the global is loaded explicitly.
     */
    private void apply(Instruction instruction) {
        if (instruction.op() == Opcode.CALL && names.isParameter(instruction.name())) {
            out.add(Opcode.LOAD_GLOBAL, instruction.name());
            out.add(instruction.withName(""));
        } else {
            out.add(instruction);
        }
    }

    /**
     * In IR, a string constant that names a closure loads the closure, so a program's string with that prefix is built
     * from two parts.
     */
    private void literal(JsonNode value) {
        if (value.isString() && value.stringValue().startsWith(IrFunction.CLOSURE_PREFIX)) {
            constant(Json.NODES.stringNode("$"));
            constant(Json.NODES.stringNode(value.stringValue().substring(1)));
            out.add(Opcode.ADD);
        } else {
            constant(value);
        }
    }

    private void constant(JsonNode value) {
        out.add(Instruction.of(Opcode.LOAD_CONST).withNumber(module.constant(value)));
    }

    private void choose(Term.If choice, Consumer<Term> branch) {
        Target otherwise = new Target();
        Target end = new Target();
        jumpIf(choice.condition(), false, otherwise);
        branch.accept(choice.then());
        out.jump(Opcode.JUMP, end);
        out.place(otherwise);
        branch.accept(choice.otherwise());
        out.place(end);
    }

    /**
     * Jumps if the test evaluates to {@code outcome}. {@code &&}, {@code ||} and {@code !} become branches, and push no
     * Bool.
     */
    private void jumpIf(Term test, boolean outcome, Target target) {
        switch (test) {
            case Term.At at -> within(at, inner -> jumpIf(inner, outcome, target));
            case Term.Literal(JsonNode value)
            when value.isBoolean() -> {
                if (value.booleanValue() == outcome) {
                    out.jump(Opcode.JUMP, target);
                }
            }
            case Term.Apply(Instruction not, List<Term> operands)
            when not.op() == Opcode.NOT -> jumpIf(operands.getFirst(), !outcome, target);
            case Term.Sequence(List<Term> steps, Term result) -> {
                steps.forEach(this::effect);
                jumpIf(result, outcome, target);
            }
            case Term.If(Term left, Term right, Term otherwise)
            when otherwise.equals(Terms.FALSE) -> shortCircuit(left, false, right, outcome, target);
            case Term.If(Term left, Term then, Term right)
            when then.equals(Terms.TRUE) -> shortCircuit(left, true, right, outcome, target);
            default -> {
                value(test);
                out.jump(outcome ? Opcode.JUMP_IF_TRUE : Opcode.JUMP_IF_FALSE, target);
            }
        }
    }

    /** {@code deciding} is the value of the left operand that skips the right one. */
    private void shortCircuit(Term left, boolean deciding, Term right, boolean outcome, Target target) {
        Target past = new Target();
        jumpIf(left, deciding, deciding == outcome ? target : past);
        jumpIf(right, outcome, target);
        out.place(past);
    }

    private void loop(Term.Loop loop) {
        Exits exits = new Exits(names.fresh("$loop"), new Target(), new Target());
        loops.put(loop.label(), exits);
        value(Terms.NIL);
        out.add(Opcode.STORE_LOCAL, exits.result());
        Target start = new Target();
        out.place(start);
        if (loop.body() instanceof Term.If(Term test, Term round, Term.Break _)) {
            jumpIf(test, false, exits.end());
            effect(round);
        } else {
            effect(loop.body());
        }
        out.place(exits.step());
        effect(loop.step());
        out.jump(Opcode.JUMP, start);
        out.place(exits.end());
        out.add(Opcode.LOAD_LOCAL, exits.result());
    }

    private void leave(Exits exits, Term value) {
        if (!value.equals(Terms.NIL)) {
            value(value);
            out.add(Opcode.STORE_LOCAL, exits.result());
        }
        out.jump(Opcode.JUMP, exits.end());
    }

    /** The jump after TRY_END also tells the flow analysis where this try's catches end. */
    private void attempt(Term.Try attempt) {
        Target catches = new Target();
        Target end = new Target();
        out.jump(Opcode.TRY_BEGIN, catches);
        value(attempt.body());
        out.add(Opcode.TRY_END);
        out.jump(Opcode.JUMP, end);
        out.place(catches);
        for (Term.Catch clause : attempt.catches()) {
            out.add(Instruction.of(Opcode.CATCH).withType(clause.type()));
            store(clause.error());
            value(clause.body());
            out.jump(Opcode.JUMP, end);
        }
        out.place(end);
    }

    private IrFunction closure(String owner, String name, Term.Closure closure, TypeRef paramType) {
        IrFunction header = IrFunction.header(
                name,
                Collections.nCopies(closure.params().size(), new IrField("", paramType)),
                owner.isEmpty() ? closure.result().get() : TypeRef.ANY);
        return new TermEmitter(module, names, file, out.span)
                .function(header.named(owner, name), closure.params(), closure.body());
    }

    private void listen(Term.Listen listen) {
        value(listen.prompt());
        String name = module.addListen(
                listen.agent(),
                owner -> listen.handlers().stream()
                        .map(handler -> closure(owner, handler.messageType(), handler.body(), handler.paramType()))
                        .toList());
        out.add(Instruction.of(Opcode.LISTEN_BEGIN)
                .withName(listen.agent())
                .withNumber(1)
                .withValue(Json.NODES.stringNode(name)));
    }
}
