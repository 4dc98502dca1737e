package dev.concerto.loading;

import dev.concerto.ir.IrModule;
import dev.concerto.runtime.ConcertoContext;
import dev.concerto.runtime.RuntimeProgram;
import dev.concerto.text.BadInput;
import dev.concerto.text.Json;
import dev.concerto.values.FunctionValue;
import java.util.List;
import java.util.function.Supplier;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Lists or runs a program's {@code @test} functions, for the options {@code ListTests} and {@code Test}. */
record ProgramTests(RuntimeProgram program) {
    /** A JSON array with each test's {@code description} and, if it must fail, its {@code expected_failure}. */
    String list() {
        ArrayNode list = Json.array();
        for (IrModule.TestCase test : program.module().tests()) {
            ObjectNode entry = list.addObject().put("description", test.body().name());
            if (test.expectedFailure() != null) {
                entry.put("expected_failure", test.expectedFailure());
            }
        }
        return Json.write(list);
    }

    /** Throws {@link BadInput} if there is no such test. A test that fails throws as any other code does. */
    Supplier<Object> prepare(int index, ConcertoContext context) {
        List<IrModule.TestCase> tests = program.module().tests();
        if (index >= tests.size()) {
            throw new BadInput("there is no test " + index + ": the program has " + tests.size());
        }
        return () -> {
            context.console().recordEmits();
            context.instantiate(program);
            return new FunctionValue(program.code(tests.get(index).body())).call();
        };
    }
}
