package org.aparejo.report.pages;

import java.util.List;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.report.Document;
import org.aparejo.drawing.Drawing;
import org.aparejo.drawing.paper.Chapter;

/** A document on paper, with what only the built-in sections need. */
public interface Pages extends Document {
  /** A name and its value. An empty value leaves room to write one in. */
  record Fact(Text name, Text value) {}

  /** A drawing, with the lines that go under its caption. */
  record View(Text caption, Drawing drawing, List<Text> lines) {}

  /** With the firm's logo. */
  void title(Text title, Text subtitle);

  /** What must not be missed, in the verdict's colour. */
  void banner(Verdict verdict, Text headline, List<Text> lines);

  void facts(List<Fact> facts);

  void bullets(List<Text> items);

  /** On a new page, with every heading that follows. */
  void contents();

  void newPage();

  /** Side by side where they fit, each to a stated scale, with their symbols. */
  void plans(List<View> views);

  /** On sheets with a title block, which come before all other pages. */
  void sheets(List<Chapter> chapters);

  /** Squared paper of this height. */
  void grid(double heightMm);

  /** Room to sign, over these lines. */
  void signature(List<Fact> facts);
}
