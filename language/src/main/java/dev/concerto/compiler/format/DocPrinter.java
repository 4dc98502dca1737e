package dev.concerto.compiler.format;

import java.util.ArrayList;
import java.util.List;

/** Prints a {@link Doc}, choosing its line breaks to fit the width. */
final class DocPrinter {
    private static final int WIDTH = 100;
    private static final int INDENT = 4;

    private record Step(Doc doc, int indent, boolean flat) {
        Step with(Doc other) {
            return new Step(other, indent, flat);
        }
    }

    private final StringBuilder out = new StringBuilder();
    private final List<Step> steps = new ArrayList<>();
    private int column;

    // Whitespace is held back until text follows, so that it is never doubled or left at the end of a line.
    private int lineFeeds;
    private boolean space;

    private DocPrinter() {}

    static String print(Doc doc) {
        DocPrinter printer = new DocPrinter();
        printer.steps.add(new Step(doc, 0, false));
        while (!printer.steps.isEmpty()) {
            printer.take(printer.steps.removeLast());
        }
        return printer.out.isEmpty() ? "" : printer.out + "\n";
    }

    private void take(Step step) {
        switch (step.doc()) {
            case Doc.Text text -> write(text.text());
            case Doc.Remark remark -> write(remark.text());
            case Doc.LastComma _ -> write(step.flat() ? "" : ",");
            case Doc.Blank blank -> blank(blank, step);
            case Doc.Concat concat -> concat.parts().reversed().forEach(part -> steps.add(step.with(part)));
            case Doc.Indent indent -> steps.add(new Step(indent.inner(), step.indent() + INDENT, step.flat()));
            case Doc.Group group -> steps.add(new Step(group.inner(), step.indent(), step.flat() || fits(group, true)));
            case Doc.Hug hug ->
                steps.add(step.with(
                        step.flat() || fits(hug, true) || !fits(hug.head(), false) ? hug.plain() : hug.hugged()));
        }
    }

    private static boolean endsLine(Doc.Blank blank, boolean flat) {
        return blank.breaks() || (!flat && (blank == Doc.Blank.SOFT || blank == Doc.Blank.LINE));
    }

    private static boolean isSpace(Doc.Blank blank) {
        return blank == Doc.Blank.SPACE || blank == Doc.Blank.LINE;
    }

    private void blank(Doc.Blank blank, Step step) {
        if (endsLine(blank, step.flat())) {
            lineFeeds = Math.max(lineFeeds, blank == Doc.Blank.EMPTY_LINE ? 2 : 1);
            column = step.indent();
            space = false;
        } else if (isSpace(blank) && lineFeeds == 0 && !space && !out.isEmpty()) {
            space = true;
            column++;
        }
    }

    private void write(String text) {
        if (text.isEmpty()) {
            return;
        }
        if (lineFeeds > 0 && !out.isEmpty()) {
            out.repeat('\n', lineFeeds).repeat(' ', column);
        }
        out.append(space ? " " : "").append(text);
        int lastLine = text.lastIndexOf('\n') + 1;
        column = (lastLine == 0 ? column : 0) + text.codePointCount(lastLine, text.length());
        lineFeeds = 0;
        space = false;
    }

    /**
     * Whether {@code doc} fits on the current line. {@code withFollowing} also counts the text up to the next possible
     * break.
     */
    private boolean fits(Doc doc, boolean withFollowing) {
        if (doc.breaks()) {
            return false;
        }
        List<Step> ahead = new ArrayList<>(List.of(new Step(doc, 0, true)));
        int following = withFollowing ? steps.size() : 0;
        int room = WIDTH - column;
        while (room >= 0 && (!ahead.isEmpty() || following > 0)) {
            Step step = ahead.isEmpty() ? steps.get(--following) : ahead.removeLast();
            switch (step.doc()) {
                case Doc.Text text
                when text.breaks() -> {
                    return text.text().indexOf('\n') <= room;
                }
                case Doc.Text(String text) -> room -= text.codePointCount(0, text.length());
                case Doc.Remark _ -> {
                    return true;
                }
                case Doc.Blank blank
                when endsLine(blank, step.flat()) -> {
                    return true;
                }
                case Doc.Blank blank -> room -= isSpace(blank) ? 1 : 0;
                case Doc.LastComma _ -> room -= step.flat() ? 0 : 1;
                case Doc.Concat concat -> concat.parts().reversed().forEach(part -> ahead.add(step.with(part)));
                case Doc.Indent indent -> ahead.add(step.with(indent.inner()));
                case Doc.Group group -> ahead.add(step.with(group.inner()));
                case Doc.Hug hug -> ahead.add(step.with(hug.plain()));
            }
        }
        return room >= 0;
    }
}
