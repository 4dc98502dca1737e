package dev.concerto.launcher.options;

import dev.concerto.launcher.session.CommandSession;
import dev.concerto.launcher.session.WrongUsage;
import dev.concerto.text.BadInput;
import dev.concerto.text.InvalidJson;
import dev.concerto.text.Json;
import dev.concerto.text.TextFiles;
import java.io.IOException;

/** The value of {@code --input}: JSON text, {@code @FILE}, or {@code -} for standard input. */
public final class InputArgument {
    private static final int MAX_MIB = 256;

    private InputArgument() {}

    public static String json(CommandSession session, String argument) {
        if (argument.equals("-")) {
            return checked(standardInput(session), "standard input");
        }
        if (argument.startsWith("@")) {
            String name = argument.substring(1);
            if (name.isEmpty()) {
                throw new WrongUsage("--input needs the name of a file after @");
            }
            return checked(TextFiles.read(session.resolve(name), name, MAX_MIB), name);
        }
        try {
            Json.parse(argument);
            return argument;
        } catch (InvalidJson e) {
            throw new WrongUsage("--input is not valid JSON: " + e.getMessage()
                    + "\nA string needs quotes inside the shell's, as in '\"text\"', and a file is given as @FILE.");
        }
    }

    private static String standardInput(CommandSession session) {
        if (session.terminal().interactive()) {
            session.tell("Type the input as JSON, then press Ctrl-D.");
        }
        try {
            return TextFiles.read(session.terminal().in(), "standard input", MAX_MIB);
        } catch (IOException e) {
            throw new BadInput("cannot read standard input: " + TextFiles.reason(e));
        }
    }

    private static String checked(String text, String origin) {
        try {
            Json.parse(text);
            return text;
        } catch (InvalidJson e) {
            throw new WrongUsage("--input: " + e.in(origin).getMessage());
        }
    }
}
