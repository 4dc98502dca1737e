package dev.concerto.launcher.trace;

/** Builds HTML from templates, escaping every value. */
final class HtmlBuilder {
    private final StringBuilder out = new StringBuilder();

    /** Each {@code {}} of the markup takes the next value, escaped for text and for quoted attributes. */
    HtmlBuilder add(String markup, Object... values) {
        int from = 0;
        for (Object value : values) {
            int hole = markup.indexOf("{}", from);
            out.append(markup, from, hole);
            String.valueOf(value).chars().forEach(this::escape);
            from = hole + 2;
        }
        out.append(markup, from, markup.length()).append('\n');
        return this;
    }

    private void escape(int unit) {
        switch (unit) {
            case '&', '<', '>', '"', '\'' -> out.append("&#").append(unit).append(';');
            case 0 -> out.append('\uFFFD');
            default -> out.append((char) unit);
        }
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
