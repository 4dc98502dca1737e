package dev.concerto.builtins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import dev.concerto.library.ErrorType;
import dev.concerto.runtime.calls.BuiltinTable;
import dev.concerto.runtime.calls.CallSite;
import dev.concerto.text.Json;
import dev.concerto.text.TypeRef;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.Nil;
import dev.concerto.values.Panic;
import dev.concerto.values.RangeValue;
import dev.concerto.values.ResultValue;
import dev.concerto.values.Text;
import dev.concerto.values.Values;
import dev.concerto.values.json.JsonValues;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The edges of the pure built-ins. Their everyday use is in the snippets. */
class PureBuiltinsTest {
    /** Calls back only a {@link RandomOrder}. */
    private static final class Site extends CallSite {
        @Override
        public Object callBack(Object function, Object... arguments) {
            return ((RandomOrder) function).next();
        }

        @Override
        public TypeRef typeArgument() {
            return null;
        }
    }

    /** Truffle wants every site to lie within a function. */
    private static final class Caller extends RootNode {
        @Child
        Site site = new Site();

        Caller() {
            super(null);
            adoptChildren();
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return Nil.VALUE;
        }
    }

    private record RandomOrder(Random random) {
        long next() {
            return random.nextInt(3) - 1L;
        }
    }

    private final Site site = new Caller().site;
    private final BuiltinTable table = new BuiltinTable();

    PureBuiltinsTest() {
        PureBuiltins.register(table);
    }

    private Object call(String name, Object... values) {
        table.find(name).checkArity(values.length, site);
        return table.find(name).call(site, values);
    }

    private static Object[] values(String lenientJson) {
        return Json.parseLeniently("[" + lenientJson + "]")
                .valueStream()
                .map(JsonValues::fromTree)
                .toArray();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            len                       | "é😀"                          | 2
            std::string::split        | "a😀", ""                      | [, a, 😀, ]
            std::string::split        | ",a,", ","                     | [, a, ]
            std::string::replace      | "a😀", "", "-"                 | -a-😀-
            std::string::lines        | "a\\r\\n\\nb\\n"               | [a, , b]
            std::string::trim         | "\\u00a0a\\t"                  | a
            std::string::index_of     | "😀ab", "b"                    | Some(2)
            std::string::parse_int    | " 42 "                         | Ok(42)
            std::string::parse_int    | "9223372036854775808"          | Err(number too large to fit in target type)
            std::string::repeat       | "ab", -1                       | ~~
            std::fmt::format          | "{} {} {}", ["{}", 2]          | {} 2 {}
            std::fmt::pad_left        | "é", 3, "😀x"                  | 😀😀é
            std::fmt::pad_right       | "a", -9223372036854775808      | a
            std::fmt::fixed           | 2.675, 2                       | 2.67
            std::math::round          | -2.5                           | -3
            std::math::round          | 0.49999999999999994            | 0
            std::math::floor          | 9007199254740993               | 9007199254740993
            std::math::pow            | 3, 41                          | -420491770248316829
            std::math::pow            | 2, -1                          | 0.5
            std::math::clamp          | 5, 9, 1                        | 1
            std::prompt::template     | "${a}${b}${c}", {a: "${b}", b: 1} | ${b}1${c}
            std::prompt::count_tokens | "one two  three four"          | 6
            std::crypto::md5          | ""                             | d41d8cd98f00b204e9800998ecf8427e
            Array.chunks              | [1, 2, 3], 9223372036854775807 | [[1, 2, 3]]
            Array.chunks              | [1, 2, 3], 2                   | [[1, 2], [3]]
            Array.repeat              | [], 9223372036854775807        | []
            Array.sum                 | [1, 2.5]                       | 3.5
            Array.sorted              | ["b", "c", "a"]                | [a, b, c]
            """)
    void gives(String name, String arguments, String expected) {
        assertEquals(expected, Values.display(call(name, values(arguments))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            std::string::split  | "a", 1                    | `std::string::split` expects String for `delimiter`, but got Int
            Array.get           | [1], "0"                  | `Array.get` expects Int for `index`, but got String
            Array.push          | [1]                       | `Array.push` takes 1 argument, but got 0
            assert              | 1, 2, 3                   | `assert` takes 1 to 2 arguments, but got 3
            len                 | 1                         | `len` expects a string or a collection, but got Int
            Array.insert        | [1], 2, 0                 | index 2 is out of range: the length is 1
            Array.sorted        | [1, "a"]                  | cannot compare String with Int
            Array.repeat        | [1], 9223372036854775807  | an array cannot have more than 536870912 elements
            std::string::repeat | "ab", 9223372036854775807 | a string cannot be longer than 536870912 characters
            std::fmt::pad_left  | "", 9223372036854775807   | a string cannot be longer than 536870912 characters
            assert              | false                     | assertion failed: expected truthy value, got false
            assert_eq           | 3, 5                      | assertion failed: 3 != 5
            assert_ne           | "hi", "hi"                | assertion failed: "hi" == "hi" (expected not equal)
            assert_eq           | 3, 5, "100% off"          | assertion failed: 100% off
            """)
    void stops(String name, String arguments, String message) {
        assertEquals(
                message,
                assertThrows(Panic.class, () -> call(name, values(arguments))).getMessage());
    }

    @Test
    void anOpenRangeIsNoArray() {
        assertThrows(Panic.class, () -> call("Range.to_array", new RangeValue(0, Long.MAX_VALUE, false)));
    }

    @Test
    void anInconsistentComparatorLosesNoElement() {
        Object numbers = call("Range.to_array", new RangeValue(0, 500, false));
        String before = numbers.toString();
        call("Array.sort_by", numbers, new RandomOrder(new Random(1)));
        assertEquals(before, call("Array.sorted", numbers).toString());
    }

    @Test
    void contextKeepsTheErrorsTypeAndWhereItWasRaised() {
        ResultValue result = (ResultValue) call(
                "Result.context", ResultValue.raised(ErrorValue.of(ErrorType.FS, "gone"), site), Text.of("reading"));
        assertEquals("Err(reading: gone)", result.toString());
        assertEquals("FsError", Values.typeName(result.value()));
        assertEquals(site, result.raisedAt());
    }
}
