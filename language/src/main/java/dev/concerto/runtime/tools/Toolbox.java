package dev.concerto.runtime.tools;

import dev.concerto.host.ToolPermissions;
import dev.concerto.host.messages.ChatMessage;
import dev.concerto.host.messages.ModelCall;
import dev.concerto.host.messages.Part;
import dev.concerto.library.ErrorType;
import dev.concerto.runtime.schema.SchemaMismatch;
import dev.concerto.text.InvalidJson;
import dev.concerto.text.Json;
import dev.concerto.values.DeclaredObject;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.ResultValue;
import dev.concerto.values.Thrown;
import dev.concerto.values.Values;
import dev.concerto.values.json.JsonValues;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The tools of one model call, under names that every provider accepts. */
public final class Toolbox {
    private static final int MAX_NAME = 64;
    private static final Pattern ILLEGAL = Pattern.compile("[^A-Za-z0-9_-]");

    private final Map<String, ToolSource.Offer> byName = new LinkedHashMap<>();

    /** Disabled tools are not offered, and a disabled server is not asked for its tools. */
    public Toolbox(Collection<ToolSource> sources, ToolPermissions permissions) {
        if (sources.isEmpty()) {
            return;
        }
        List<ToolSource.Offer> offers = sources.stream()
                .distinct()
                .filter(source -> !(source instanceof DeclaredObject tool) || permissions.allows(tool.name(), ""))
                .flatMap(source -> source.offers().stream())
                .filter(offer -> permissions.allows(offer.tool(), offer.method()))
                .toList();
        Map<String, Long> uses =
                offers.stream().collect(Collectors.groupingBy(ToolSource.Offer::method, Collectors.counting()));
        for (ToolSource.Offer offer : offers) {
            String wanted =
                    uses.getOrDefault(offer.method(), 0L) > 1 ? offer.tool() + "_" + offer.method() : offer.method();
            byName.put(unusedName(ILLEGAL.matcher(wanted).replaceAll("_")), offer);
        }
    }

    private String unusedName(String wanted) {
        for (int copy = 1; ; copy++) {
            String suffix = copy == 1 ? "" : "_" + copy;
            String name = wanted.substring(0, Math.min(wanted.length(), MAX_NAME - suffix.length())) + suffix;
            if (!byName.containsKey(name)) {
                return name;
            }
        }
    }

    public List<ModelCall.Tool> declarations() {
        return byName.isEmpty()
                ? List.of()
                : byName.entrySet().stream()
                        .map(entry -> new ModelCall.Tool(
                                entry.getKey(),
                                entry.getValue().description(),
                                entry.getValue().parameters()))
                        .toList();
    }

    /** The name of the tool that a call is meant for, or the call's own name if there is none. */
    public String toolOf(Part.ToolCall call) {
        ToolSource.Offer offer = byName.get(call.name());
        return offer == null ? call.name() : offer.tool();
    }

    /**
     * Runs one call. Invalid arguments and the tool's own failure both become an Err, which is sent back to the model.
     */
    public ResultValue run(Part.ToolCall call) {
        ToolSource.Offer offer = byName.get(call.name());
        if (offer == null) {
            return failure(
                    ErrorType.TOOL_NOT_FOUND,
                    "there is no tool `" + call.name() + "`; the tools are " + String.join(", ", byName.keySet()));
        }
        try {
            Object output =
                    offer.run().apply(call.arguments().isBlank() ? Json.object() : Json.parse(call.arguments()));
            return output instanceof ResultValue result ? result : ResultValue.ok(output);
        } catch (InvalidJson e) {
            return failure(ErrorType.TOOL, "the arguments are not JSON: " + e.getMessage());
        } catch (SchemaMismatch e) {
            return failure(ErrorType.TOOL, "the arguments are invalid: " + e.error());
        } catch (Thrown e) {
            return ResultValue.err(e.error());
        }
    }

    private static ResultValue failure(ErrorType type, String message) {
        return ResultValue.err(ErrorValue.of(type, message));
    }

    /** A string goes to the model as it is, and any other value as JSON. */
    public static ChatMessage answer(Part.ToolCall call, ResultValue result) {
        Object value = result.value();
        return ChatMessage.toolResult(
                call,
                !result.isOk() || Values.isString(value) ? Values.display(value) : JsonValues.write(value, 0),
                !result.isOk());
    }
}
