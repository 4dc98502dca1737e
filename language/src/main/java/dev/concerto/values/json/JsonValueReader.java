package dev.concerto.values.json;

import com.oracle.truffle.api.HostCompilerDirectives.BytecodeInterpreterSwitch;
import com.oracle.truffle.api.HostCompilerDirectives.InliningCutoff;
import dev.concerto.text.JsonScanner;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.MapValue;
import dev.concerto.values.Nil;
import dev.concerto.values.Text;
import org.jspecify.annotations.Nullable;

/** Reads valid JSON into values. Consecutive objects usually have the same keys, so key strings are reused. */
public final class JsonValueReader {
    private static final int REMEMBERED = 32;

    private final JsonScanner json;

    /** Predicts the next key: indexed by the previous key's hash, it holds the key that followed last time. */
    private final @Nullable Text[] followers = new Text[REMEMBERED];

    public JsonValueReader(JsonScanner json) {
        this.json = json;
    }

    /** Throws {@link JsonScanner.Unusual}. */
    public Object value() {
        return value(0);
    }

    @InliningCutoff
    private Object value(int keyBefore) {
        return switch (json.peek()) {
            case '{' -> object(keyBefore);
            case '[' -> array(keyBefore);
            case '"' -> Text.of(json.string());
            case 't', 'f' -> json.bool();
            case 'n' -> {
                json.word("null");
                yield Nil.VALUE;
            }
            default -> json.number();
        };
    }

    private ArrayValue array(int keyBefore) {
        ArrayValue array = new ArrayValue();
        for (boolean more = json.open('[', ']'); more; more = json.more(']')) {
            array.push(value(keyBefore));
        }
        return array;
    }

    @BytecodeInterpreterSwitch
    private MapValue object(int keyBefore) {
        MapValue map = new MapValue();
        int before = ~keyBefore;
        for (boolean more = json.open('{', '}'); more; more = json.more('}')) {
            Text key = keyAfter(before);
            json.colon();
            before = key.hash();
            map.set(key, value(before));
        }
        return map;
    }

    private Text keyAfter(int before) {
        int slot = before & (REMEMBERED - 1);
        Text key = followers[slot];
        if (key == null || !json.acceptString(key.string())) {
            key = Text.of(json.string());
            followers[slot] = key;
        }
        return key;
    }
}
