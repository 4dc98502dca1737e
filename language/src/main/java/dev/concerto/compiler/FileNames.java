package dev.concerto.compiler;

/** Builds the file names shown in messages from the path that the user typed. */
public final class FileNames {
    private FileNames() {}

    /** The name up to and including its last slash. */
    public static String folderOf(String name) {
        return name.substring(0, name.lastIndexOf('/') + 1);
    }

    /** The parent of a folder, in the form that {@link #folderOf} returns. */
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
