using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;

namespace JsonLite.Documents;

/// <summary>
/// One value in a document. Two nodes are equal when they are the same place; <see cref="ValueComparer"/> compares
/// their content.
/// </summary>
/// <remarks>
/// Matching and diffing use these members for every value, so they read the token in place and give spans of the
/// document's own bytes. Those that give a string allocate it at each call.
/// </remarks>
/// <param name="Document">The document that holds the value.</param>
/// <param name="Index">The index of the value's token in that document.</param>
internal readonly partial record struct Node(Document Document, int Index)
{
    public JsonTypes Type => Token.Type;

    public bool IsTrue => Type == JsonTypes.Boolean && Raw[0] == 't';

    /// <summary>The number of items or keys, which is 0 for a value that is not a container.</summary>
    public int Count => Math.Max(Token.Count, 0);

    /// <summary>The number of values in this one at any depth, itself included.</summary>
    public int Size => Token.Next - Index;

    /// <summary>The value as it was written.</summary>
    public ReadOnlySpan<byte> Raw
    {
        get
        {
            ref readonly var token = ref Token;
            return Document.Slice(token.Start, token.End - token.Start);
        }
    }

    public string RawText => Encoding.UTF8.GetString(Raw);

    /// <summary>A string's content, unescaped.</summary>
    public ReadOnlySpan<byte> Utf8
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            ref readonly var token = ref Token;
            if (token.IsEscapedString)
            {
                return Document.Unescaped[token.UnescapedStringIndex];
            }

            var afterOpeningQuote = token.Start + 1;
            var closingQuote = token.End - 1;
            return Document.Slice(afterOpeningQuote, closingQuote - afterOpeningQuote);
        }
    }

    /// <summary>A string's content, or the JSON of any other value.</summary>
    public string Text
    {
        get
        {
            if (Type == JsonTypes.String)
            {
                return Encoding.UTF8.GetString(Utf8);
            }

            return RawText;
        }
    }

    /// <summary>A number's exact value. It is parsed at each call.</summary>
    public Number Number => Number.Parse(Raw);

    /// <summary>Whether this value is a member of an object.</summary>
    public bool HasKey => Token.KeyStart > 0;

    /// <summary>The key that this value has in its object, unescaped.</summary>
    public ReadOnlySpan<byte> Key
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            ref readonly var token = ref Token;
            if (token.HasEscapedKey)
            {
                return Document.Unescaped[token.UnescapedKeyIndex];
            }

            return Document.Slice(token.KeyStart, token.KeyLength);
        }
    }

    /// <summary>The <see cref="Key"/> as a string.</summary>
    public string Name => Encoding.UTF8.GetString(Key);

    public ChildList Children => new(this);

    /// <summary>The container that holds this value, or null for the root.</summary>
    public Node? Parent
    {
        get
        {
            if (Index == 0)
            {
                return null;
            }

            return new Node(Document, Document.FamilyOf(Index).Parent);
        }
    }

    /// <summary>This value's position among its parent's children, counted from 0.</summary>
    public int Position => Document.FamilyOf(Index).Position;

    /// <summary>Where the value starts in the text.</summary>
    public SourcePosition Source => new(Document, Token.Start);

    /// <summary>The offset just after the value's text.</summary>
    public int End => Token.End;

    /// <summary>Where the value's key starts, or where the value itself starts if it has no key.</summary>
    public SourcePosition KeySource
    {
        get
        {
            if (!HasKey)
            {
                return Source;
            }

            var openingQuote = Token.KeyStart - 1;
            return new SourcePosition(Document, openingQuote);
        }
    }

    // Left to itself, the JIT compiler makes this a call, which then takes a tenth of a match's time.
    private ref readonly Token Token
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Document.Tokens[Index];
    }

    /// <summary>Reads JSON that the program wrote itself, of any size and depth.</summary>
    public static Node Parse(string json) => DocumentReader.ReadOwn(json, Origin.Document).Root;

    /// <summary>Reads text that may or may not be JSON, and gives null if it is not.</summary>
    public static Node? TryParse(string text)
    {
        try
        {
            return Parse(text);
        }
        catch (JsonLiteException)
        {
            return null;
        }
    }

    /// <summary>Makes a JSON string that holds the text.</summary>
    public static Node FromText(string text) => Parse(JsonText.Quote(text));

    /// <summary>Whether this value has one of the types.</summary>
    public bool Is(JsonTypes types) => (Type & types) != 0;

    /// <summary>Whether <paramref name="other"/> is this value or lies inside it.</summary>
    public bool Contains(Node other) => Document == other.Document && other.Index >= Index && other.Index < Token.Next;

    /// <summary>This value, then each container around it, up to the root.</summary>
    public IEnumerable<Node> SelfAndAncestors()
    {
        Node? current = this;
        while (current is not null)
        {
            yield return current.Value;
            current = current.Value.Parent;
        }
    }

    /// <summary>This value, then every value inside it, in the order of the text.</summary>
    public IEnumerable<Node> SelfAndDescendants()
    {
        for (var index = Index; index < Index + Size; index++)
        {
            yield return new Node(Document, index);
        }
    }

    /// <inheritdoc cref="Find(ReadOnlySpan{byte})"/>
    public Node? Find(string name) => Find(Encoding.UTF8.GetBytes(name));

    /// <summary>The member with this key, or null if there is none or this value is not an object.</summary>
    public Node? Find(ReadOnlySpan<byte> key)
    {
        if (Type != JsonTypes.Object)
        {
            return null;
        }

        foreach (var member in Children)
        {
            if (member.Key.SequenceEqual(key))
            {
                return member;
            }
        }

        return null;
    }

    /// <summary>Copies the value into a <see cref="JsonElement"/>, which can outlive the document.</summary>
    public JsonElement ToElement()
    {
        // The text was accepted once already, so these options allow all that any document may hold.
        var options = new JsonReaderOptions
        {
            MaxDepth = int.MaxValue,
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
        };
        var reader = new Utf8JsonReader(Raw, options);
        return JsonElement.ParseValue(ref reader);
    }

    public override int GetHashCode() => Index;

    public override string ToString() => RawText;
}
