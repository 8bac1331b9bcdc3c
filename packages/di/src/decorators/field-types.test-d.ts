import { createServiceToken, xinject } from '../index';

const PORT = createServiceToken<number>('PORT');

export class Client {
  @xinject(PORT) wider!: number | string;
  // @ts-expect-error -- the service does not fit the field
  @xinject(PORT) wrong!: string;
  // @ts-expect-error -- the service does not fit the accessor
  @xinject(Date) accessor alsoWrong!: string;
}
