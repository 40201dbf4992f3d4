using System.Buffers;
using System.Text;
using JsonLite.Documents;

namespace JsonLite.Diagnosis.Repairs;

/// <summary>A copy of a document with a repair made. It knows where each of its values came from.</summary>
internal sealed class RepairedDocument
{
    // A value can be written in several places, which must not let a small document become a huge one.
    private const int MostGrowth = 4;
    private const int SpareBytes = 64 * 1024;

    private readonly Document _source;
    private readonly Repair _repair;
    private readonly ArrayBufferWriter<byte> _text;

    // This has an entry for each value of the source: whether it, or a value in it, has an edit.
    private readonly bool[] _isEdited;

    // This has an entry for each value of the copy: the index of the source's value that it stands for.
    private readonly List<int> _sourceIndexes;

    /// <exception cref="JsonLiteException">The result is not valid, as when a key stands twice.</exception>
    public RepairedDocument(Document source, Repair repair)
    {
        _source = source;
        _repair = repair;
        _text = new ArrayBufferWriter<byte>(source.Bytes.Length + 1);
        _sourceIndexes = new List<int>(source.Root.Size);
        _isEdited = FindEdited(source, repair);

        WriteValue(source.Root);
        Root = DocumentReader.ReadOwn(_text.WrittenSpan, Origin.Baseline).Root;
    }

    public Node Root { get; }

    /// <summary>The source's value behind one of the copy's. For a new value, that is the one it replaced.</summary>
    public Node SourceOf(Node value) => new(_source, _sourceIndexes[value.Index]);

    private static bool[] FindEdited(Document source, Repair repair)
    {
        var isEdited = new bool[source.Root.Size];
        foreach (var touched in repair.Touched)
        {
            Node? value = touched;
            while (value is not null && !isEdited[value.Value.Index])
            {
                isEdited[value.Value.Index] = true;
                value = value.Value.Parent;
            }
        }

        return isEdited;
    }

    private void WriteValue(Node value)
    {
        CallStack.EnsureRoom();
        if (_text.WrittenCount > ((long)MostGrowth * _source.Bytes.Length) + SpareBytes)
        {
            throw new JsonLiteException("The repair makes the document too large.");
        }

        var replacement = EditOf(value)?.Replacement;
        if (replacement is not null)
        {
            WriteInPlaceOf(value, replacement.Value);
        }
        else if (_isEdited[value.Index] && value.Is(JsonTypes.Container))
        {
            WriteContainer(value);
        }
        else
        {
            Copy(value);
        }
    }

    private void Copy(Node value)
    {
        _text.Write(value.Raw);
        for (var offset = 0; offset < value.Size; offset++)
        {
            _sourceIndexes.Add(value.Index + offset);
        }
    }

    private void WriteInPlaceOf(Node place, Node value)
    {
        if (value.Document == _source)
        {
            WriteValue(value);
            return;
        }

        _text.Write(value.Raw);
        _sourceIndexes.AddRange(Enumerable.Repeat(place.Index, value.Size));
    }

    private void WriteContainer(Node container)
    {
        var brackets = container.Type == JsonTypes.Array ? "[]"u8 : "{}"u8;
        _sourceIndexes.Add(container.Index);
        _text.Write(brackets[..1]);

        // The copy is read as a baseline is, so a comma may follow the last child too.
        foreach (var child in container.Children)
        {
            var edit = EditOf(child);
            if (edit?.IsRemoved != true)
            {
                WriteKey(child, edit?.Name);
                WriteValue(child);
                _text.Write(","u8);
            }
        }

        foreach (var (name, value) in EditOf(container)?.Added ?? [])
        {
            WriteKey(name);
            WriteInPlaceOf(container, value);
            _text.Write(","u8);
        }

        _text.Write(brackets[1..]);
    }

    private void WriteKey(Node child, string? newName)
    {
        if (newName is not null)
        {
            WriteKey(newName);
            return;
        }

        var keyAndColon = _source.Bytes[child.KeySource.Offset..child.Source.Offset];
        _text.Write(keyAndColon);
    }

    private void WriteKey(string name) => Encoding.UTF8.GetBytes(JsonText.Quote(name) + ":", _text);

    private Repair.Edit? EditOf(Node value) => _isEdited[value.Index] ? _repair.EditOf(value) : null;
}
