package dev.concerto.launcher.report;

/** Small pieces of English. */
public final class MessageWording {
    private MessageWording() {}

    public static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** As it must be typed to stay one word. */
    public static String forShell(String word) {
        return word.matches("[\\w./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
