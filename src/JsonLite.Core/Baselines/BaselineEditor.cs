using System.Text;
using JsonLite.Diffing;
using JsonLite.Diffing.Places;
using JsonLite.Documents;

namespace JsonLite.Baselines;

/// <summary>
/// Edits a baseline's text until the document passes. All else stays: the layout, the comments, the order of keys and
/// the values whose change the plan excuses.
/// </summary>
/// <remarks>
/// It writes the new text from the root down. A value that already passes is copied, a container that has changed is
/// rebuilt child by child inside its old text, and any other value is written afresh. A <c>margin</c> is the
/// indentation of the line on which a value starts. A child's <c>lead</c> is the line breaks, comments and indentation
/// before it, and its <c>tail</c> is the comment after it on its line. <see cref="ContainerText"/> cuts those out.
/// </remarks>
internal sealed class BaselineEditor
{
    private readonly StringBuilder _text = new();
    private readonly Differ _differ;
    private readonly ExpandedLayout _layout;

    private BaselineEditor(Differ differ, ExpandedLayout layout)
    {
        _differ = differ;
        _layout = layout;
    }

    /// <summary>Returns the whole text of the new baseline.</summary>
    public static string Accept(Comparison comparison)
    {
        var old = LayOutIfOnOneLine(comparison.Baseline);
        var editor = new BaselineEditor(comparison.CreateDiffer(), ExpandedLayout.Of(old.RawText));

        // An id that the plan lets change keeps its old value, so that it makes no change in the file.
        var now = comparison.ActualWithOldIds;

        editor.WriteTextBefore(comparison.Baseline);
        editor.WriteValue(old, now, comparison.Plan.StateAtRoot(), margin: "");
        editor.WriteTextAfter(comparison.Baseline);
        return editor._text.ToString();
    }

    // A baseline on one line has no layout worth keeping, and could never show a small change.
    private static Node LayOutIfOnOneLine(Node root)
    {
        var hasSeveralLines = root.Raw.ContainsAny("\r\n"u8);
        var mayHaveComment = root.Raw.IndexOf("/*"u8) >= 0;
        if (hasSeveralLines || mayHaveComment)
        {
            return root;
        }

        return Node.Parse(ExpandedLayout.Default.File(root));
    }

    private void WriteTextBefore(Node root)
    {
        _text.Append(root.Document.TextBetween(0, root.Source.Offset));
    }

    private void WriteTextAfter(Node root)
    {
        var after = root.Document.TextBetween(root.End, root.Document.Bytes.Length);
        _text.Append(after);
        if (after.Length == 0)
        {
            _text.Append(_layout.NewLine);
        }
    }

    private void WriteValue(Node old, Node now, PathState state, string margin)
    {
        CallStack.EnsureRoom();
        if (_differ.IsSame(old, now, state))
        {
            _text.Append(old.RawText);
            return;
        }

        // Only a container that has children both before and after the change has a layout to keep.
        if (old.Type == now.Type && old.Count > 0)
        {
            var children = AcceptedChildren.Of(old, now, state, _differ);
            if (children.Count > 0)
            {
                WriteContainer(new ContainerText(old), children, margin);
                return;
            }
        }

        _layout.Write(_text, now, margin);
    }

    private void WriteContainer(ContainerText container, List<AcceptedChild> children, string margin)
    {
        var childMargin = container.MarginOfChildren(margin);
        var lineMayEndInComment = container.HasTextAfterOpeningBracket;
        _text.Append(container.Opening);
        for (var index = 0; index < children.Count; index++)
        {
            var child = children[index];
            WriteLead(LeadOf(child, index, container, childMargin), lineMayEndInComment);
            WriteChild(child, childMargin);

            var isLast = index == children.Count - 1;
            if (!isLast || container.HasTrailingComma)
            {
                _text.Append(',');
            }

            var tail = TailOf(child, container);
            _text.Append(tail);
            lineMayEndInComment = tail.Contains("//", StringComparison.Ordinal);
        }

        WriteLead(container.Closing, lineMayEndInComment);
    }

    private void WriteChild(AcceptedChild child, string margin)
    {
        switch (child)
        {
            case AcceptedChild.Kept kept:
                _text.Append(ContainerText.LabelOf(kept.Old));
                WriteValue(kept.Old, kept.New, kept.State, margin);
                break;
            case AcceptedChild.Added added:
                _layout.WriteChild(_text, added.New, margin);
                break;
            default:
                throw new InvalidOperationException($"Unknown kind of child: {child.GetType().Name}.");
        }
    }

    // A line comment would swallow the child or closing bracket after it, so that must start a new line.
    private void WriteLead(string lead, bool lineMayEndInComment)
    {
        var startsNewLine = lead.StartsWith('\r') || lead.StartsWith('\n');
        if (lineMayEndInComment && !startsNewLine)
        {
            _text.Append(_layout.NewLine);
        }

        _text.Append(lead);
    }

    /// <summary>The text before a child. A kept child brings its own, and with it the comments above it.</summary>
    private string LeadOf(AcceptedChild child, int index, ContainerText container, string childMargin)
    {
        if (child is AcceptedChild.Kept kept)
        {
            return container.LeadAfterMove(kept.Old, index);
        }

        if (container.IsOnOneLine)
        {
            return container.SpaceOnOneLine(index);
        }

        return _layout.NewLine + childMargin;
    }

    /// <summary>The comment after a child on its line, which only a kept child can have.</summary>
    private static string TailOf(AcceptedChild child, ContainerText container)
    {
        if (child is AcceptedChild.Kept kept)
        {
            return container.TailOf(kept.Old);
        }

        return "";
    }
}
