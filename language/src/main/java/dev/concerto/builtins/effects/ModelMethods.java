package dev.concerto.builtins.effects;

import static java.util.Objects.requireNonNullElse;

import dev.concerto.library.ErrorType;
import dev.concerto.runtime.ProgramInstance;
import dev.concerto.runtime.ProgramSite;
import dev.concerto.runtime.RuntimeProgram;
import dev.concerto.runtime.calls.Args;
import dev.concerto.runtime.calls.BuiltinTable;
import dev.concerto.runtime.models.Attachments;
import dev.concerto.runtime.models.ChunkStream;
import dev.concerto.runtime.models.ModelCalls;
import dev.concerto.runtime.models.ModelRef;
import dev.concerto.runtime.models.StructuredOutput;
import dev.concerto.runtime.pipelines.Pipeline;
import dev.concerto.runtime.schema.SchemaMismatch;
import dev.concerto.runtime.stores.Memory;
import dev.concerto.runtime.tools.ToolSource;
import dev.concerto.text.InvalidJson;
import dev.concerto.text.Json;
import dev.concerto.text.TypeRef;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.Nil;
import dev.concerto.values.PromptValue;
import dev.concerto.values.ResultValue;
import dev.concerto.values.StructValue;
import dev.concerto.values.Thrown;
import dev.concerto.values.Values;
import java.util.List;

/** The methods of models and pipelines, and reading a typed value from text. */
public final class ModelMethods {
    private ModelMethods() {}

    public static void register(BuiltinTable table) {
        table.opaque("Model.execute", args -> ModelCalls.execute(self(args), PromptValue.of(args.get(1))));
        table.opaque(
                "Model.execute_with_schema",
                args -> ModelCalls.executeWithSchema(self(args), PromptValue.of(args.get(1)), wanted(args)));
        table.opaque(
                "Model.chat",
                args -> ModelCalls.chat(
                        self(args),
                        args.array(1).stream()
                                .map(ConversationBuiltins::chatMessage)
                                .toList()));
        table.opaque("Model.stream", args -> ModelCalls.stream(self(args), PromptValue.of(args.get(1))));
        table.opaque(
                "Model.with_memory",
                args -> self(args)
                        .with(attached -> attached.withMemory(args.as(1, Memory.class), !args.has(2) || args.flag(2))));
        table.opaque("Model.with_tools", args -> self(args).with(attached -> attached.withTools(tools(args))));
        table.opaque("Model.without_tools", args -> self(args).with(Attachments::withoutOwnTools));
        table.opaque("Model.with_context", args -> self(args).with(attached -> attached.withContext(args.get(1))));
        table.opaque("Model.spawn", ModelMethods::self);
        table.opaque("Model.shutdown", _ -> Nil.VALUE);
        table.opaque("$permit_tool", VoidBuiltins.of(ModelMethods::permitTool));
        table.opaque("Stream.len", args -> args.as(0, ChunkStream.class).length());
        table.opaque("Pipeline.run", args -> args.as(0, Pipeline.class).run(args.has(1) ? args.get(1) : Nil.VALUE));
        table.opaque("parse_schema", ModelMethods::parseSchema);
        table.opaque("std::json::parse_as", ModelMethods::parseAs);
    }

    private static void permitTool(Args args) {
        String refusal = ProgramSite.context(args).options().tools().refusal(args.string(0), args.string(1));
        if (refusal != null) {
            throw Thrown.of(ErrorValue.of(ErrorType.PERMISSION_DENIED, refusal));
        }
    }

    private static ModelRef self(Args args) {
        return args.as(0, ModelRef.class);
    }

    private static TypeRef type(Args args) {
        return requireNonNullElse(args.site().typeArgument(), TypeRef.ANY);
    }

    static StructuredOutput wanted(Args args) {
        return new StructuredOutput(ProgramSite.program(args), type(args), args.has(2) ? args.string(2) : null);
    }

    private static List<ToolSource> tools(Args args) {
        ProgramInstance instance = ProgramSite.program(args).instance(args.site());
        return args.array(1).stream()
                .map(tool -> tool instanceof ToolSource source ? source : instance.tool(Values.display(tool)))
                .toList();
    }

    private static ResultValue parseSchema(Args args) {
        // After `|>` the argument is the call's Result, and an Err passes through.
        if (args.get(0) instanceof ResultValue failure && !failure.isOk()) {
            return failure;
        }
        Object reply = args.get(0) instanceof ResultValue success ? success.value() : args.get(0);
        Object text = reply instanceof StructValue response ? response.get("text") : null;
        try {
            return ResultValue.ok(wanted(args).read(Values.display(requireNonNullElse(text, reply))));
        } catch (SchemaMismatch e) {
            return ResultValue.err(e.error());
        }
    }

    private static ResultValue parseAs(Args args) {
        try {
            RuntimeProgram program = ProgramSite.program(args);
            Object plain = program.dataTypes().of(type(args)).decodeQuickly(args.string(0));
            return ResultValue.ok(plain != null ? plain : program.decode(Json.parse(args.string(0)), type(args)));
        } catch (InvalidJson e) {
            return ResultValue.err(ErrorValue.of(ErrorType.JSON, "invalid JSON: " + e.getMessage()));
        } catch (SchemaMismatch e) {
            return ResultValue.err(ErrorValue.of(ErrorType.JSON, e.error().toString()));
        }
    }
}
