package dev.concerto.options;

/**
 * The values that an option takes.
 *
 * @param defaultValue a Boolean, Integer, Long, Double or String; the option's text is parsed to the same class
 * @param syntax the placeholder for a value in the polyglot API's help
 */
public record OptionValueType(Shape shape, Object defaultValue, String syntax) {
    static final OptionValueType SWITCH = new OptionValueType(Shape.SWITCH, false, "");

    /** How many values an option holds, and how they are written. */
    public enum Shape {
        /** True or false. Its flag takes no value. */
        SWITCH,
        SINGLE,
        /** Names separated by commas. Its flag is repeated for each name. */
        LIST,
        /** One context option {@code KEY.NAME} for each entry. Its flag is repeated for each {@code NAME=VALUE}. */
        MAP
    }

    static OptionValueType single(String syntax, Object defaultValue) {
        return new OptionValueType(Shape.SINGLE, defaultValue, syntax);
    }

    static OptionValueType list(String syntax) {
        return new OptionValueType(Shape.LIST, "", syntax);
    }

    static OptionValueType map(String syntax) {
        return new OptionValueType(Shape.MAP, "", syntax);
    }
}
