package dev.concerto.compiler;

/** Names files for messages, starting from the name that the user gave. */
public final class FileNames {
    private FileNames() {}

    /** The part of a name up to and with its last slash. */
    public static String folderOf(String name) {
        return name.substring(0, name.lastIndexOf('/') + 1);
    }

    /** The folder above one that is spelled as {@link #folderOf} does. */
    static String above(String folder) {
        String parent = folder.isEmpty() ? "" : folderOf(folder.substring(0, folder.length() - 1));
        return switch (folder.substring(parent.length())) {
            case "", "../" -> folder + "../";
            case "./", "/" -> above(parent);
            default -> parent;
        };
    }

    static String stem(String name) {
        return name.substring(folderOf(name).length()).replaceFirst("\\.conc$", "");
    }
}
