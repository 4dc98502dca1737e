package dev.concerto.compiler.format;

import java.util.ArrayList;
import java.util.List;

/**
 * The comments and line breaks between two tokens. Each gap is laid out exactly once, so no comment is lost.
 *
 * @param lineFeeds the line feeds before the next token, counted from the last comment or else the previous token
 */
record TokenGap(List<Comment> comments, int lineFeeds) {
    record Comment(int lineFeedsBefore, String text) {}

    private int lineFeedsBefore(int comment) {
        return comment < comments.size() ? comments.get(comment).lineFeedsBefore() : lineFeeds;
    }

    /** The number of comments that precede the gap's last line break. The others share a line with the next token. */
    private int standing() {
        int count = comments.size();
        while (count > 0 && lineFeedsBefore(count) == 0) {
            count--;
        }
        return count;
    }

    boolean endsLine() {
        return standing() > 0;
    }

    /** Joins the gaps on both sides of a comma, which the formatter removes and reinserts. */
    TokenGap then(TokenGap next) {
        if (comments.isEmpty()) {
            return next;
        }
        int between = Math.max(Math.min(lineFeeds, 1), next.lineFeedsBefore(0));
        List<Comment> all = new ArrayList<>(comments);
        for (Comment comment : next.comments) {
            all.add(all.size() == comments.size() ? new Comment(between, comment.text()) : comment);
        }
        return new TokenGap(all, next.comments.isEmpty() ? between : next.lineFeeds);
    }

    /**
     * Lays out the gap before a token. {@code keepsEmptyLine} affects only its first line break: blank lines among
     * comments are always kept.
     */
    Doc before(Doc separator, boolean keepsEmptyLine) {
        int standing = standing();
        if (comments.isEmpty()) {
            return keepsEmptyLine && lineFeeds > 1 ? Doc.Blank.EMPTY_LINE : separator;
        }
        List<Doc> parts = new ArrayList<>();
        boolean isFirst = true;
        for (int i = 0; i <= standing; i++) {
            int feeds = lineFeedsBefore(i);
            if (feeds == 0 && i < standing) {
                parts.add(Doc.Blank.SPACE);
            } else {
                boolean isEmpty =
                        isFirst ? (keepsEmptyLine && feeds > 1) || separator.equals(Doc.Blank.EMPTY_LINE) : feeds > 1;
                parts.add(isEmpty ? Doc.Blank.EMPTY_LINE : standing == 0 ? separator : Doc.Blank.HARD);
                isFirst = false;
            }
            if (i < standing) {
                parts.add(new Doc.Remark(comments.get(i).text()));
            }
        }
        comments.subList(standing, comments.size())
                .forEach(comment -> parts.add(Doc.of(new Doc.Text(comment.text()), Doc.Blank.SPACE)));
        return Doc.of(parts);
    }

    /** Lays out the gap before a closing bracket or a comma, where comments attach to the preceding code. */
    Doc closing(boolean keepsEmptyLine) {
        List<Doc> parts = new ArrayList<>();
        for (Comment comment : comments) {
            int feeds = comment.lineFeedsBefore();
            boolean isEmpty = feeds > 1 && (keepsEmptyLine || !parts.isEmpty());
            parts.add(isEmpty ? Doc.Blank.EMPTY_LINE : feeds > 0 ? Doc.Blank.HARD : Doc.Blank.SPACE);
            parts.add(endsLine() || feeds > 0 ? new Doc.Remark(comment.text()) : new Doc.Text(comment.text()));
        }
        return Doc.of(parts);
    }
}
