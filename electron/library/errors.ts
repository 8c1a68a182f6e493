import { DogearError } from '../../shared/errors';

export class UnknownOutlineTitleError extends DogearError {
  override readonly name = 'UnknownOutlineTitleError';

  constructor(title: string) {
    super('invalid', `The outline has no item titled "${title}".`);
  }
}

export class RequiredOptionError extends DogearError {
  override readonly name = 'RequiredOptionError';

  constructor(option: string) {
    super('invalid', `The option "${option}" is required.`);
  }
}
