import { createStore, followMedia } from '../ui/store';

export const useInspector = createStore({ isFolded: false });

// In a low window the outline needs the room.
followMedia('(height < 560px)', (isFolded) => useInspector.setState({ isFolded }));
