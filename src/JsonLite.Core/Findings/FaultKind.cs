namespace JsonLite.Findings;

/// <summary>
/// What a <see cref="Finding"/> says is wrong, and so which of its details are set. This is finer than the
/// <see cref="MismatchKind"/> that users see.
/// </summary>
internal enum FaultKind
{
    /// <summary>The value has a type that <see cref="Finding.Rule"/> takes, but breaks the rule.</summary>
    BrokenRule,

    /// <summary>The value has a type that <see cref="Finding.Rule"/> does not take.</summary>
    WrongType,

    /// <summary>The schema allows no value in this place.</summary>
    NotAllowed,

    /// <summary>The schema requires a key or item at <see cref="Finding.Step"/>, and there is none.</summary>
    Missing,

    /// <summary>Items must be unique, and this one equals <see cref="Finding.Other"/>.</summary>
    RepeatedItem,

    /// <summary>A custom rule turned the value down with a <see cref="Finding.Message"/>.</summary>
    RejectedByCustomRule,

    /// <summary>Just one alternative may match, but all those in <see cref="Finding.Matched"/> do.</summary>
    SeveralAlternativesMatch,

    /// <summary><see cref="Finding.Query"/> selects no value for <see cref="Finding.Rule"/> to check.</summary>
    NothingSelected,

    /// <summary>The baseline has <see cref="Finding.Other"/> here, which is another value of the same type.</summary>
    ChangedValue,

    /// <summary>The baseline has <see cref="Finding.Other"/> here, which has another type.</summary>
    ChangedType,

    /// <summary>The baseline does not have this key or item.</summary>
    Added,

    /// <summary>The baseline has <see cref="Finding.Other"/> at <see cref="Finding.Step"/>, and it is gone.</summary>
    Removed,

    /// <summary><see cref="Finding.Query"/> had to differ from the baseline, and does not.</summary>
    Unchanged,
}
