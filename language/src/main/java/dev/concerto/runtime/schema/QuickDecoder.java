package dev.concerto.runtime.schema;

import com.oracle.truffle.api.HostCompilerDirectives.BytecodeInterpreterSwitch;
import com.oracle.truffle.api.HostCompilerDirectives.InliningCutoff;
import dev.concerto.text.JsonScanner;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.CopyOnWrite;
import dev.concerto.values.OptionValue;
import dev.concerto.values.StructValue;
import dev.concerto.values.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * The fast path of decoding: it reads valid JSON of simple types straight into a value, with no tree. It gives up on
 * anything else, and {@link ValueDecoder} then gives the same value or explains the error.
 */
final class QuickDecoder {
    private final JsonScanner json;

    private QuickDecoder(String text) {
        json = new JsonScanner(text);
    }

    /** Null if it gives up. */
    static @Nullable Object decode(TypeForm form, String text) {
        QuickDecoder decoder = new QuickDecoder(text);
        try {
            Object value = decoder.value(form);
            decoder.json.end();
            return value;
        } catch (JsonScanner.Unusual e) {
            return null;
        }
    }

    @InliningCutoff
    private Object value(TypeForm form) {
        if (form instanceof TypeForm.Scalar scalar) {
            return scalar(scalar.type());
        }
        if (form instanceof TypeForm.Named named) {
            return value(named.definition());
        }
        if (form instanceof TypeForm.Struct struct && struct.validator().isEmpty()) {
            return struct(struct);
        }
        if (form instanceof TypeForm.ArrayOf array) {
            return array(array.element());
        }
        if (form instanceof TypeForm.Literals literals) {
            return literal(literals.allowed());
        }
        if (form instanceof TypeForm.Maybe maybe) {
            return maybe(maybe.content());
        }
        if (form instanceof TypeForm.Refined refined && refined.keywords().hasOnlyNotes()) {
            return value(refined.base());
        }
        throw new JsonScanner.Unusual();
    }

    private Object scalar(PrimitiveForm type) {
        if (type == PrimitiveForm.STRING) {
            return Text.of(json.string());
        }
        if (type == PrimitiveForm.BOOL) {
            return json.bool();
        }
        Number number = (Number) json.number();
        if (type == PrimitiveForm.INT && number instanceof Long) {
            return number;
        }
        if (type == PrimitiveForm.FLOAT && Double.isFinite(number.doubleValue())) {
            return number.doubleValue();
        }
        throw new JsonScanner.Unusual();
    }

    private Text literal(List<JsonNode> allowed) {
        for (JsonNode option : allowed) {
            if (option.isString() && json.acceptString(option.stringValue())) {
                return Text.of(option.stringValue());
            }
        }
        throw new JsonScanner.Unusual();
    }

    private OptionValue maybe(TypeForm content) {
        if (json.peek() != 'n') {
            return OptionValue.some(value(content));
        }
        json.word("null");
        return OptionValue.none();
    }

    private ArrayValue array(TypeForm element) {
        ArrayValue array = new ArrayValue();
        for (boolean more = json.open('[', ']'); more; more = json.more(']')) {
            array.push(value(element));
        }
        return array;
    }

    @BytecodeInterpreterSwitch
    private StructValue struct(TypeForm.Struct form) {
        List<TypeForm.Field> fields = form.fields();
        if (fields.size() > Long.SIZE) {
            throw new JsonScanner.Unusual();
        }
        StructValue struct = StructValue.blank(form.shape());
        long given = 0;
        for (boolean more = json.open('{', '}'); more; more = json.more('}')) {
            int index = nextField(fields, given);
            TypeForm.Field field = fields.get(index);
            json.colon();
            if (field.fallback() != null && json.peek() == 'n') {
                throw new JsonScanner.Unusual();
            }
            struct.put(index, CopyOnWrite.share(value(field.valueForm())));
            given |= 1L << index;
        }
        for (int index = 0; index < fields.size(); index++) {
            if ((given & (1L << index)) == 0) {
                struct.put(index, absent(fields.get(index)));
            }
        }
        return struct;
    }

    private int nextField(List<TypeForm.Field> fields, long given) {
        for (int index = Long.numberOfTrailingZeros(~given); index < fields.size(); index++) {
            if ((given & (1L << index)) == 0
                    && json.acceptString(fields.get(index).name())) {
                return index;
            }
        }
        throw new JsonScanner.Unusual();
    }

    private static OptionValue absent(TypeForm.Field field) {
        if (field.isRequired() || field.fallback() != null) {
            throw new JsonScanner.Unusual();
        }
        return OptionValue.none();
    }
}
