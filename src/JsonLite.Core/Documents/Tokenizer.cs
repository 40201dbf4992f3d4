using System.Buffers;
using System.Diagnostics;
using System.Text.Json;

namespace JsonLite.Documents;

/// <summary>Reads a document's text, and writes a <see cref="Token"/> for each value in it.</summary>
internal static class Tokenizer
{
    private const int NoContainer = -1;

    /// <summary>Sets the document's tokens, or throws an error that says where and why its text is refused.</summary>
    public static void Fill(Document document, int maxDepth)
    {
        var reader = new Utf8JsonReader(document.Bytes, OptionsFor(document.Origin));
        try
        {
            ReadTokens(ref reader, document, maxDepth);
        }
        catch (JsonException error)
        {
            throw SyntaxMistakes.Explain(document, error, (int)reader.BytesConsumed, reader.TokenType);
        }
        catch (InvalidOperationException)
        {
            // The reader accepts any \u escape, and objects only when the string is unescaped.
            const string Cause = "this string has a \\u escape that is half of a surrogate pair";
            throw SyntaxErrors.At(document, (int)reader.TokenStartIndex, Cause);
        }
        catch (OutOfMemoryException)
        {
            throw new JsonLiteException($"{document.Origin.Subject} has more values than fit in memory.");
        }
    }

    private static JsonReaderOptions OptionsFor(Origin origin)
    {
        // The depth is checked in ReadTokens, where the error can name the limit.
        var options = new JsonReaderOptions { MaxDepth = int.MaxValue };
        if (origin.AllowsComments)
        {
            options.CommentHandling = JsonCommentHandling.Skip;
            options.AllowTrailingCommas = true;
        }

        return options;
    }

    // Every value of every document passes through this loop, so it stays one method with its state in locals.
    // It also needs no stack of open containers: until a container closes, its Next is the container around it.
    private static void ReadTokens(ref Utf8JsonReader reader, Document document, int maxDepth)
    {
        var tokens = TokenPool.Rent(document.Bytes.Length);
        document.Tokens = tokens;

        var tokenCount = 0;
        var openContainer = NoContainer;
        var depth = 0;
        var keyStart = 0;
        var keyLength = 0;
        while (reader.Read())
        {
            var kind = reader.TokenType;
            var start = (int)reader.TokenStartIndex;

            // A key has no token of its own. It waits for the value that follows.
            if (kind == JsonTokenType.PropertyName)
            {
                keyStart = start + 1;
                keyLength = reader.ValueIsEscaped ? StoreUnescaped(ref reader, document) : reader.ValueSpan.Length;
                continue;
            }

            // A closing bracket completes the token of its container.
            if (kind is JsonTokenType.EndObject or JsonTokenType.EndArray)
            {
                var closed = new Node(document, openContainer);
                ref var container = ref tokens[openContainer];
                openContainer = container.Next;
                container.Next = tokenCount;
                container.End = start + 1;
                depth--;
                if (kind == JsonTokenType.EndObject)
                {
                    RepeatedKeys.Refuse(closed);
                }

                continue;
            }

            // Anything else starts a value, which gets a new token.
            if (tokenCount == tokens.Length)
            {
                tokens = TokenPool.Grow(tokens, shareRead: (double)start / document.Bytes.Length);
                document.Tokens = tokens;
            }

            if (openContainer != NoContainer)
            {
                tokens[openContainer].Count++;
            }

            // A rented array holds old tokens, so every field is set.
            ref var token = ref tokens[tokenCount];
            tokenCount++;
            token.Start = start;
            token.End = (int)reader.BytesConsumed;
            token.Next = tokenCount;
            token.Count = 0;
            token.KeyStart = keyStart;
            token.KeyLength = keyLength;
            token.Type = TypeOf(kind, reader.ValueSpan);
            keyStart = 0;
            keyLength = 0;

            if (kind == JsonTokenType.String && reader.ValueIsEscaped)
            {
                token.Count = StoreUnescaped(ref reader, document);
            }
            else if (kind is JsonTokenType.StartObject or JsonTokenType.StartArray)
            {
                token.Next = openContainer;
                openContainer = tokenCount - 1;
                depth++;
                if (depth > maxDepth)
                {
                    throw SyntaxErrors.TooDeep(document, start, maxDepth);
                }
            }
        }
    }

    private static JsonTypes TypeOf(JsonTokenType kind, ReadOnlySpan<byte> text) => kind switch
    {
        JsonTokenType.String => JsonTypes.String,
        JsonTokenType.Number => Number.IsWrittenAsInteger(text) ? JsonTypes.Integer : JsonTypes.Float,
        JsonTokenType.StartObject => JsonTypes.Object,
        JsonTokenType.StartArray => JsonTypes.Array,
        JsonTokenType.True or JsonTokenType.False => JsonTypes.Boolean,
        JsonTokenType.Null => JsonTypes.Null,
        _ => throw new UnreachableException(),
    };

    /// <summary>Adds the current string or key to <see cref="Document.Unescaped"/>.</summary>
    /// <returns>The complement of its index in that list, which is how a token refers to it.</returns>
    private static int StoreUnescaped(ref Utf8JsonReader reader, Document document)
    {
        var buffer = ArrayPool<byte>.Shared.Rent(reader.ValueSpan.Length);
        var length = reader.CopyString(buffer);
        var index = document.Unescaped.Count;
        document.Unescaped.Add(buffer[..length]);
        ArrayPool<byte>.Shared.Return(buffer);
        return ~index;
    }
}
