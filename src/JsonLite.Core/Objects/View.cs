namespace JsonLite.Objects;

/// <summary>How much of a field a getter gives away.</summary>
internal enum View
{
    None,

    /// <summary>A piece, such as a text's last four characters or a date's year.</summary>
    Part,
    Whole,
}
