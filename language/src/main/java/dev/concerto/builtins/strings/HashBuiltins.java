package dev.concerto.builtins.strings;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.concerto.runtime.calls.BuiltinTable;
import dev.concerto.values.Panic;
import dev.concerto.values.Text;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The hashes of {@code std::crypto}. */
public final class HashBuiltins {
    private HashBuiltins() {}

    public static void register(BuiltinTable table) {
        table.opaque("std::crypto::sha256", args -> hash("SHA-256", args.string(0)));
        table.opaque("std::crypto::md5", args -> hash("MD5", args.string(0)));
    }

    private static Text hash(String algorithm, String input) {
        try {
            return Text.of(HexFormat.of()
                    .formatHex(MessageDigest.getInstance(algorithm).digest(input.getBytes(UTF_8))));
        } catch (NoSuchAlgorithmException e) {
            throw Panic.of("this Java runtime does not offer %s", algorithm);
        }
    }
}
