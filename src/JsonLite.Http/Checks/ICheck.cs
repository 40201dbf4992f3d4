using JsonLite.Findings;

namespace JsonLite.Http.Checks;

/// <summary>
/// Something that must hold for a subject. Steps and assertions turn their arguments into a check, run it, and report
/// its verdict; all that lies between is the same for both.
/// </summary>
internal interface ICheck
{
    /// <summary>Gives the verdict. A warning that does not depend on the subject may go to the context.</summary>
    /// <exception cref="JsonLiteException">The check could not run, which never satisfies a negation.</exception>
    Verdict Run(ISubject subject, CheckContext context);
}
