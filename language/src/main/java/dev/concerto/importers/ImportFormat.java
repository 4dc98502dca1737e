package dev.concerto.importers;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The formats that can be imported. */
public enum ImportFormat {
    OBJECTIR(ImportFormat.OBJECTIR_MIME_TYPE, ".oir .ir .ir.json"),
    MCODE(ImportFormat.MCODE_MIME_TYPE, ".mcode"),
    AGENTUS(ImportFormat.AGENTUS_MIME_TYPE, ".ags"),
    ARP(ImportFormat.ARP_MIME_TYPE, ".arp");

    public static final String OBJECTIR_MIME_TYPE = "application/x-objectir";
    public static final String MCODE_MIME_TYPE = "application/x-mcode";
    public static final String AGENTUS_MIME_TYPE = "application/x-agentus";
    public static final String ARP_MIME_TYPE = "application/x-arp";
    public static final int MAX_MIB = 16;

    private final String mimeType;
    private final String endings;

    ImportFormat(String mimeType, String endings) {
        this.mimeType = mimeType;
        this.endings = endings;
    }

    public static @Nullable ImportFormat ofFile(String name) {
        return Stream.of(values())
                .filter(format -> !format.stemOf(name).equals(name))
                .findFirst()
                .orElse(null);
    }

    public static @Nullable ImportFormat ofMimeType(@Nullable String type) {
        return Stream.of(values())
                .filter(format -> format.mimeType.equals(type))
                .findFirst()
                .orElse(null);
    }

    public String mimeType() {
        return mimeType;
    }

    public boolean isBinary() {
        return this == ARP;
    }

    /** The file name without this format's extension, which is matched ignoring case. */
    public String stemOf(String name) {
        return Stream.of(endings.split(" "))
                .filter(ending -> name.regionMatches(true, name.length() - ending.length(), ending, 0, ending.length()))
                .map(ending -> name.substring(0, name.length() - ending.length()))
                .findFirst()
                .orElse(name);
    }
}
