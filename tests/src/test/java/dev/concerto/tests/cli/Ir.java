package dev.concerto.tests.cli;

import static java.util.stream.Collectors.joining;

import dev.concerto.text.Json;
import dev.concerto.text.JsonWriter;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes IR briefly: sections in lenient JSON, and code as {@code "PUSH arg:1; RETURN"}. */
final class Ir {
    /** Prints the value on top of the stack. */
    static final String PRINT = "CALL name:'println', argc:1; POP";

    private Ir() {}

    static String function(String name, String code, String... params) {
        return "{name:'%s', params:[%s], instructions:[%s]}"
                .formatted(
                        name,
                        Stream.of(params).map(param -> "{name:'" + param + "'}").collect(joining(",")),
                        Pattern.compile(";")
                                .splitAsStream(code)
                                .map(instruction -> instruction.strip().replaceFirst("(\\w+)(.*)", "{op:'$1', $2}"))
                                .collect(joining(",")));
    }

    /** A module of {@code functions}, after {@code sections} that each end in a comma. */
    static String module(String sections, String... functions) {
        String lenient = "{version:'0.1.0', " + sections + " functions:[" + String.join(",", functions) + "]}";
        return new JsonWriter(1).tree(Json.parseLeniently(lenient)).toString();
    }

    static String main(String code, String... params) {
        return module("", function("main", code, params));
    }
}
