package dev.concerto.launcher.report;

/** Plurals and shell quoting for messages. */
public final class MessageWording {
    private MessageWording() {}

    public static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Quotes a word for a POSIX shell, if it needs quoting. */
    public static String forShell(String word) {
        return word.matches("[\\w./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
