package dev.concerto.runtime.models;

import dev.concerto.host.messages.ChatMessage;
import dev.concerto.host.messages.Part;
import dev.concerto.library.ErrorType;
import dev.concerto.runtime.schema.ProgramDefinitions;
import dev.concerto.runtime.tasks.Tasks;
import dev.concerto.runtime.tools.Toolbox;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.ResultValue;
import dev.concerto.values.StructValue;
import dev.concerto.values.Text;
import dev.concerto.values.Values;
import java.util.List;
import java.util.stream.IntStream;

/** The tool calls of one turn. Several run as concurrent tasks, and their results keep the order of the calls. */
record ToolRound(ModelRef model, Toolbox toolbox) {

    List<ChatMessage> run(List<Part.ToolCall> calls) {
        ArrayValue results = calls.size() == 1
                ? ArrayValue.of(List.of(run(calls.getFirst())))
                : Tasks.each(model.scope().services().scheduler(), calls.iterator(), true, this::run);
        return IntStream.range(0, calls.size())
                .mapToObj(i -> Toolbox.answer(calls.get(i), (ResultValue) results.get(i)))
                .toList();
    }

    private static ErrorValue asError(Object failure) {
        return failure instanceof ErrorValue error ? error : ErrorValue.of(ErrorType.TOOL, Values.display(failure));
    }

    /** A failure goes back to the model, unless its {@code on_tool_error} decides otherwise. */
    private ResultValue run(Part.ToolCall call) {
        ResultValue result = toolbox.run(call);
        ProgramDefinitions program = model.scope().program();
        String hook = model.name() + "::on_tool_error";
        if (result.isOk() || program.names().function(hook) == null) {
            return result;
        }
        Object decision = program.function(hook).call(model, Text.of(toolbox.toolOf(call)), asError(result.value()));
        String action =
                decision instanceof StructValue variant ? variant.shape().variant() : "";
        if (action.equals("Fail")) {
            throw new CallFailed(ErrorValue.of(
                            ErrorType.EXECUTION_FAILED,
                            "the tool '" + toolbox.toolOf(call) + "' failed: " + Values.display(result.value()))
                    .with("model", model.name()));
        }
        long retries = action.equals("Retry") && ((StructValue) decision).get(0) instanceof Long count ? count : 0;
        for (long retry = 0; retry < retries && !result.isOk(); retry++) {
            result = toolbox.run(call);
        }
        return result;
    }
}
