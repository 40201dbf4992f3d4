using System.Collections;

namespace JsonLite.Documents;

// The list of children and its enumerator are structs, so that a foreach over them allocates nothing.
internal readonly partial record struct Node
{
    /// <summary>An array's items or an object's members.</summary>
    internal readonly struct ChildList(Node parent) : IEnumerable<Node>
    {
        public Enumerator GetEnumerator() => new(parent);

        /// <summary>Unlike LINQ's method, this knows the count, and allocates only the result.</summary>
        public Node[] ToArray()
        {
            var children = new Node[parent.Count];
            var position = 0;
            foreach (var child in this)
            {
                children[position] = child;
                position++;
            }

            return children;
        }

        IEnumerator<Node> IEnumerable<Node>.GetEnumerator() => GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }

    /// <summary>Goes from each child's token to the next child's, over all the tokens inside the first.</summary>
    internal struct Enumerator(Node parent) : IEnumerator<Node>
    {
        private readonly Document _document = parent.Document;
        private readonly int _end = parent.Token.Next;
        private int _next = parent.Index + 1;
        private int _current;

        public readonly Node Current => new(_document, _current);

        readonly object IEnumerator.Current => Current;

        public bool MoveNext()
        {
            if (_next >= _end)
            {
                return false;
            }

            _current = _next;
            _next = _document.Tokens[_current].Next;
            return true;
        }

        public readonly void Reset() => throw new NotSupportedException();

        public readonly void Dispose()
        {
        }
    }
}
