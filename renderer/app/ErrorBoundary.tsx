import { Component, type ReactNode } from 'react';

/** Confines a failure to draw to one part of the window. The edits live outside React, so they can still be saved. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override render(): ReactNode {
    if (!this.state.failed) return this.props.children;
    return (
      <div className="placeholder">
        <p role="alert">
          This part of the window could not be shown, but your edits are intact and can be saved.
        </p>
        <button className="button" onClick={() => this.setState({ failed: false })}>
          Try Again
        </button>
      </div>
    );
  }
}
