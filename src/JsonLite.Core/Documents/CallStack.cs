using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace JsonLite.Documents;

/// <summary>Keeps recursion away from the end of the stack, since an overflow would end the whole test run.</summary>
internal static class CallStack
{
    private const int LargeStackBytes = 64 * 1024 * 1024;

    /// <summary>Throws if the stack is nearly full. Every recursion over a document or schema calls this.</summary>
    public static void EnsureRoom()
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new NoRoomException();
        }
    }

    /// <summary>
    /// Runs the work on this thread. If its stack is too small, as it can be on Windows, the work starts over on a
    /// thread with a larger one, so it must be safe to run twice.
    /// </summary>
    public static T WithRoom<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (NoRoomException)
        {
            // A catch block runs on top of the full stack, so the second try comes after it.
        }

        return RunOnLargeStack(work);
    }

    private static T RunOnLargeStack<T>(Func<T> work)
    {
        T? result = default;
        ExceptionDispatchInfo? failure = null;

        void Run()
        {
            try
            {
                result = work();
            }
            catch (NoRoomException error)
            {
                // As an ordinary error, it does not make an outer WithRoom start over as well.
                failure = ExceptionDispatchInfo.Capture(new JsonLiteException(error.Message));
            }
            catch (Exception error)
            {
                failure = ExceptionDispatchInfo.Capture(error);
            }
        }

        var thread = new Thread(Run, LargeStackBytes);
        thread.Start();
        thread.Join();
        failure?.Throw();
        return result!;
    }

    private sealed class NoRoomException()
        : JsonLiteException("The document or schema is nested too deeply for the stack.");
}
