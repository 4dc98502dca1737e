package dev.concerto.ir;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The version of the IR format, and which other versions are accepted. */
public final class IrVersion {
    /** What our compiler writes. The reference compiler writes 0.1.0, in both dialects. */
    public static final String CURRENT = "0.2.0";

    private static final int MAJOR = 0;
    private static final int OLDEST_MINOR = 1;
    private static final int NEWEST_MINOR = 2;
    private static final Pattern FORM = Pattern.compile("(\\d{1,9})\\.(\\d{1,9})\\.\\d+([-+].*)?");

    private IrVersion() {}

    static String check(IrJsonEntry module, Consumer<String> warnings) {
        String version = module.name("version");
        Matcher parts = FORM.matcher(version);
        if (!parts.matches()) {
            throw module.refuse("version `" + version + "` is not of the form MAJOR.MINOR.PATCH");
        }
        String known = "this runtime knows versions up to " + MAJOR + "." + NEWEST_MINOR;
        if (Integer.parseInt(parts.group(1)) != MAJOR) {
            throw module.refuse("IR version " + version + " cannot be run: " + known);
        }
        int minor = Integer.parseInt(parts.group(2));
        if (minor < OLDEST_MINOR || minor > NEWEST_MINOR) {
            warnings.accept(module.place() + ": IR version " + version + " may not run as intended: " + known);
        }
        return version;
    }
}
