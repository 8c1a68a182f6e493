import { serve } from '../documents/threads/serve';
import { Assembler } from './assembler';

serve(() => new Assembler());
