package dev.concerto.interop.exports;

import dev.concerto.runtime.models.ModelRef;
import dev.concerto.runtime.schema.ShapeTable;
import dev.concerto.runtime.stores.Ledger;
import dev.concerto.runtime.stores.Memory;
import dev.concerto.runtime.tools.ToolObject;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.Cell;
import dev.concerto.values.CollectionValue;
import dev.concerto.values.DeclaredObject;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.MapValue;
import dev.concerto.values.OptionValue;
import dev.concerto.values.PromptValue;
import dev.concerto.values.RangeValue;
import dev.concerto.values.ResultValue;
import dev.concerto.values.StructValue;
import dev.concerto.values.Text;
import dev.concerto.values.Value;
import dev.concerto.values.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The data that a value shows as members. Reading it runs no code. */
final class VisibleFields {
    private VisibleFields() {}

    static List<String> namesOf(Value value) {
        if (value instanceof MapValue map) {
            return map.keys().stream()
                    .filter(Text.class::isInstance)
                    .map(Values::display)
                    .toList();
        }
        return List.copyOf(of(value).keySet());
    }

    static @Nullable Object read(Value value, String name) {
        if (value instanceof MapValue map) {
            return map.get(Text.of(name));
        }
        Supplier<@Nullable Object> field = of(value).get(name);
        return field == null ? null : field.get();
    }

    private static Map<String, Supplier<@Nullable Object>> of(Value value) {
        Map<String, Supplier<@Nullable Object>> fields = new LinkedHashMap<>();
        if (value instanceof DeclaredObject object) {
            fields.put("name", () -> Text.of(object.name()));
        }
        switch (value) {
            case StructValue struct -> {
                addVariant(struct.shape().variant(), fields);
                struct.shape().fields().forEach(name -> fields.put(name, () -> struct.get(name)));
            }
            case ErrorValue error -> {
                fields.put("message", error::message);
                addVariant(error.type().variant(), fields);
                new TreeSet<>(error.fields().keySet()).forEach(name -> fields.put(name, () -> error.field(name)));
            }
            case ResultValue result -> fields.put(result.isOk() ? "value" : "error", result::value);
            case OptionValue option when option.isSome() -> fields.put("value", option::orNil);
            case RangeValue range -> {
                fields.put("start", range::start);
                fields.put("end", range::end);
                fields.put("inclusive", range::isInclusive);
            }
            case CollectionValue collection -> fields.put("elements", collection::elements);
            case Cell cell -> fields.put("value", cell::content);
            case PromptValue prompt -> fields.put("text", () -> Text.of(prompt.text()));
            case ModelRef model -> model.fieldNames().forEach(name -> fields.put(name, () -> model.field(name)));
            case ToolObject tool -> tool.fieldNames().forEach(name -> fields.put(name, () -> tool.field(name)));
            case Ledger ledger -> fields.put("entries", ledger::all);
            case Memory memory -> fields.put("messages", () -> messages(memory));
            default -> {}
        }
        return fields;
    }

    private static void addVariant(String variant, Map<String, Supplier<@Nullable Object>> fields) {
        if (!variant.isEmpty()) {
            fields.put("variant", () -> Text.of(variant));
        }
    }

    private static ArrayValue messages(Memory memory) {
        return ArrayValue.of(memory.last(memory.size()).stream()
                .map(message -> StructValue.of(ShapeTable.builtin("Message"), message.role(), message.content()))
                .toList());
    }
}
