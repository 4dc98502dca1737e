package dev.concerto.importers.arp;

import dev.concerto.importers.FunctionBuilder;
import dev.concerto.importers.ModuleBuilder;
import dev.concerto.ir.Opcode;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lowers each node to a function, since nodes are shared and evaluated on demand. In a stream, that function takes the
 * instance (see {@code arp::instance}); in a functional definition, it takes the array of frames.
 */
final class ArpNodeLowering {
    static final String SONG = "$song";
    private static final String STATE = "state";
    private static final int STORES = 1;
    private static final int CALLEES = 2;

    private final Map<String, ArpDefinition> all;
    private final ModuleBuilder module;

    ArpNodeLowering(Map<String, ArpDefinition> all, ModuleBuilder module) {
        this.all = all;
        this.module = module;
    }

    /** Pushes the result of calling a definition. Only a stream needs an {@code instance}. */
    void call(ArpDefinition callee, FunctionBuilder code, Runnable instance, IntConsumer argument) {
        if (callee.isFunctional()) {
            code.op(Opcode.LOAD_GLOBAL, functionOf(callee, callee.output())).op(Opcode.BUILD_ARRAY, 0);
            code.push(callee.inputs()).push(callee.locals().size()).builtin("arp::closure", 4);
            IntStream.range(0, callee.inputs()).forEach(argument);
            code.builtin("arp::apply", callee.inputs() + 1);
        } else {
            instance.run();
            IntStream.range(0, callee.inputs()).forEach(argument);
            code.call(tickOf(callee), callee.inputs() + 1);
        }
    }

    private String tickOf(ArpDefinition stream) {
        List<String> params = Stream.concat(
                        Stream.of(STATE), IntStream.range(0, stream.inputs()).mapToObj(i -> "input" + i))
                .toList();
        return module.helper(List.of(stream.name(), "tick"), params, code -> {
            for (int i = 0; i < stream.inputs(); i++) {
                code.load(STATE)
                        .push(stream.nodes().size() + i)
                        .load(params.get(i + 1))
                        .op(Opcode.CELL_INDEX_SET);
            }
            Stream.concat(stream.locals().stream(), Stream.of(stream.output()))
                    .forEach(node -> evaluate(stream, node, code).op(Opcode.POP));
            code.load(STATE).builtin("arp::end_tick", 1).op(Opcode.POP);
            slot(stream, STORES, stream.output(), code)
                    .op(Opcode.CELL_INDEX_GET)
                    .op(Opcode.RETURN);
        });
    }

    private static FunctionBuilder slot(ArpDefinition stream, int row, int node, FunctionBuilder code) {
        return code.load(STATE).push((long) row * stream.size() + node);
    }

    private FunctionBuilder evaluate(ArpDefinition definition, int node, FunctionBuilder code) {
        return node < definition.nodes().size()
                ? code.load(STATE).call(functionOf(definition, node), 1)
                : slot(definition, 0, node, code).op(Opcode.CELL_INDEX_GET);
    }

    private String functionOf(ArpDefinition definition, int node) {
        return module.helper(List.of(definition.name(), "node " + node), List.of(STATE), code -> {
            if (definition.isFunctional()) {
                compute(definition, node, code);
            } else {
                remembered(definition, 0, node, code, () -> compute(definition, node, code));
            }
            code.op(Opcode.RETURN);
        });
    }

    /** Pushes a memoized slot's value, computing it first if the slot is empty. */
    private static void remembered(ArpDefinition stream, int row, int node, FunctionBuilder code, Runnable value) {
        slot(stream, row, node, code)
                .op(Opcode.CELL_INDEX_GET)
                .pushNil()
                .op(Opcode.EQ)
                .when(() -> {
                    slot(stream, row, node, code);
                    value.run();
                    code.op(Opcode.CELL_INDEX_SET);
                });
        slot(stream, row, node, code).op(Opcode.CELL_INDEX_GET);
    }

    private void compute(ArpDefinition definition, int number, FunctionBuilder code) {
        ArpEquation node = definition.nodes().get(number);
        int count = node.operands().size();
        IntConsumer operand = index -> evaluate(definition, node.operands().get(index), code);
        Runnable operands = () -> IntStream.range(0, count).forEach(operand);
        switch (node.kind()) {
            case CONS -> code.push(node.constant());
            case GLOB -> constant(node.name(), code);
            case NOP -> {
                IntStream.range(0, count - 1).forEach(operand.andThen(_ -> code.op(Opcode.POP)));
                operand.accept(count - 1);
            }
            case GET -> variable(node, code).op(Opcode.CELL_INDEX_GET);
            case SET -> {
                variable(node, code);
                operands.run();
                constant("undef", code.op(Opcode.CELL_INDEX_SET));
            }
            case LAMBDA ->
                code.op(
                                Opcode.LOAD_GLOBAL,
                                functionOf(definition, node.operands().getFirst()))
                        .load(STATE)
                        .push(node.first())
                        .push(node.second())
                        .builtin("arp::closure", 4);
            case APPLY -> {
                operands.run();
                code.builtin("arp::apply", count);
            }
            case PRE ->
                slot(definition, STORES, node.operands().getFirst(), code).op(Opcode.CELL_INDEX_GET);
            case FBY -> {
                constant("error", slot(definition, STORES, number, code).op(Opcode.CELL_INDEX_GET));
                code.op(Opcode.EQ).when(() -> operand.accept(0), () -> operand.accept(1));
            }
            case IF -> {
                operand.accept(0);
                code.store("condition").load("condition").builtin("arp::is_bool", 1);
                code.when(
                        () -> code.load("condition").when(() -> operand.accept(1), () -> operand.accept(2)),
                        () -> constant("error", code));
            }
            case CALL -> callByName(definition, number, code, operand);
            case POLY -> {
                code.push("Poly");
                for (int note = 0; note < count; note += 3) {
                    code.push("Mono");
                    IntStream.range(note, note + 3).forEach(operand);
                    code.builtin("arp::operate", 4);
                }
                code.builtin("arp::operate", count / 3 + 1);
            }
            case FLD -> {
                code.push("Fld");
                operands.run();
                code.push(node.name()).builtin("arp::operate", 3);
            }
            default -> {
                code.push(node.kind().word());
                operands.run();
                code.builtin("arp::operate", count + 1);
            }
        }
    }

    private void callByName(ArpDefinition caller, int number, FunctionBuilder code, IntConsumer operand) {
        String name = caller.nodes().get(number).name();
        ArpDefinition callee = all.get(name);
        Runnable instance = () -> remembered(
                caller,
                CALLEES,
                number,
                code,
                () -> code.push(callee == null ? 1 : callee.size()).builtin("arp::instance", 1));
        if (callee != null) {
            call(callee, code, instance, operand);
        } else if (name.equals("open_out")) {
            code.push(name);
            operand.accept(0);
            code.builtin("arp::operate", 2);
        } else {
            code.op(Opcode.LOAD_GLOBAL, SONG);
            instance.run();
            code.push(name.equals("output_poly"));
            IntStream.range(0, 3).forEach(operand);
            code.builtin("arp::output", 6);
        }
    }

    private static FunctionBuilder variable(ArpEquation node, FunctionBuilder code) {
        return code.load(STATE).push(node.second() - 1).op(Opcode.INDEX_GET).push(node.first());
    }

    private static void constant(String name, FunctionBuilder code) {
        code.push(name).builtin("arp::constant", 1);
    }
}
